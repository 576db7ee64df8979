package dev.tessera.net;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which hosts are reached without a proxy. Names are compared as text, never looked up. */
final class NoProxy {
    private static final Pattern IPV4 = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})");
    private static final Pattern RANGE = Pattern.compile("(.+)/(\\d|[12]\\d|3[0-2])");

    private NoProxy() {}

    /** A proxy would take these to mean itself. */
    static boolean isLoopback(String host) {
        return inDomain(host, "localhost") || host.equals("[::1]") || inRange(host, "127.0.0.0/8");
    }

    /** Whether a {@code NO_PROXY} list holds it: {@code *}, a domain or address with or without a port, or a range. */
    static boolean listed(String list, String host, int port) {
        return Arrays.stream(list.toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .anyMatch(entry -> entry.equals("*")
                        || inDomain(host, entry)
                        || inDomain(host + ":" + port, entry)
                        || host.equals("[" + entry + "]")
                        || inRange(host, entry));
    }

    /** Whether Java's {@code http.nonProxyHosts} holds it: patterns with {@code *}, parted by {@code |}. */
    static boolean matches(String patterns, String host) {
        return Arrays.stream(patterns.toLowerCase(Locale.ROOT).split("\\|", -1))
                .map(pattern -> Arrays.stream(pattern.strip().split("\\*", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")))
                .anyMatch(host::matches);
    }

    private static boolean inDomain(String host, String entry) {
        String domain = entry.replaceFirst("^\\*?\\.", "");
        return !domain.isEmpty() && (host.equals(domain) || host.endsWith("." + domain));
    }

    private static boolean inRange(String host, String entry) {
        Matcher range = RANGE.matcher(entry);
        if (!range.matches()) {
            return false;
        }
        long address = ipv4(host);
        long network = ipv4(range.group(1));
        return address >= 0 && network >= 0 && (address ^ network) >> (32 - Integer.parseInt(range.group(2))) == 0;
    }

    private static long ipv4(String text) {
        Matcher parts = IPV4.matcher(text);
        if (!parts.matches()) {
            return -1;
        }
        long address = 0;
        for (int i = 1; i <= 4; i++) {
            address = address << 8 | Integer.parseInt(parts.group(i));
        }
        return address;
    }
}
