package dev.tessera.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** A list of world names or block ids, each plain, a {@code *} glob or a {@code regex:}. Case never counts. */
public final class Names {
    static final String REGEX = "regex:";

    private final List<String> entries;
    private final boolean all;
    private final Set<String> plain = new HashSet<>();
    private final List<Pattern> patterns = new ArrayList<>();

    private Names(List<String> entries) {
        this.entries = entries;
        this.all = entries.contains("*");
        for (String entry : entries) {
            if (isRegex(entry)) {
                patterns.add(compile(entry.substring(REGEX.length()).strip()));
            } else if (entry.contains("*")) {
                patterns.add(compile(Arrays.stream(entry.split("\\*+", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*"))));
            } else {
                plain.add(entry);
            }
        }
    }

    /** @throws PatternSyntaxException if a regular expression is malformed */
    public static Names of(String... entries) {
        return new Names(Arrays.stream(entries)
                .map(entry -> isRegex(entry) ? entry : entry.toLowerCase(Locale.ROOT))
                .toList());
    }

    static boolean isRegex(String entry) {
        return entry.regionMatches(true, 0, REGEX, 0, REGEX.length());
    }

    private static Pattern compile(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    public boolean matches(String name) {
        if (all || plain.contains(name.toLowerCase(Locale.ROOT))) {
            return true;
        }
        for (int i = 0; i < patterns.size(); i++) {
            if (patterns.get(i).matcher(name).matches()) {
                return true;
            }
        }
        return false;
    }

    /** The entries that are neither globs nor regular expressions. */
    public List<String> plain() {
        return plain.stream().sorted().toList();
    }

    /** The globs and regular expressions, as they were given. */
    public List<String> patterns() {
        return entries.stream()
                .filter(entry -> isRegex(entry) || entry.contains("*"))
                .toList();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Names names && entries.equals(names.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    @Override
    public String toString() {
        return entries.toString();
    }
}
