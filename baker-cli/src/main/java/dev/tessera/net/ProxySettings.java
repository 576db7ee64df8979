package dev.tessera.net;

import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import okhttp3.Authenticator;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.Route;
import org.jspecify.annotations.Nullable;

/** Picks the proxy for an address. Java's properties come before the environment, as they are set for this run. */
final class ProxySettings extends ProxySelector implements Authenticator {
    private static final String AUTHORIZATION = "Proxy-Authorization";

    private final Map<String, String> environment;
    private final Properties properties;

    ProxySettings(Map<String, String> environment, Properties properties) {
        this.environment = environment;
        this.properties = properties;
    }

    @Override
    public List<Proxy> select(URI uri) {
        return List.of(
                serverFor(HttpUrl.get(uri.toString())).map(ProxyServer::proxy).orElse(Proxy.NO_PROXY));
    }

    @Override
    public void connectFailed(URI uri, SocketAddress address, IOException e) {
        // There is no other proxy to try, and the call itself reports the failure.
    }

    @Override
    public @Nullable Request authenticate(@Nullable Route route, Response response) {
        Request request = response.request();
        if (request.header(AUTHORIZATION) != null) {
            return null;
        }
        return serverFor(request.url())
                .map(ProxyServer::authorization)
                .map(value -> request.newBuilder().header(AUTHORIZATION, value).build())
                .orElse(null);
    }

    private Optional<ProxyServer> serverFor(HttpUrl url) {
        String host = url.host().contains(":") ? "[" + url.host() + "]" : url.host();
        // An empty list is Java's way to send loopback through the proxy too.
        boolean direct = (NoProxy.isLoopback(host) && !"".equals(properties.getProperty("http.nonProxyHosts")))
                || NoProxy.matches(property("http.nonProxyHosts"), host)
                || variable("no_proxy")
                        .filter(list -> NoProxy.listed(list.getValue(), host, url.port()))
                        .isPresent();
        if (direct) {
            return Optional.empty();
        }
        String scheme = url.scheme();
        return fromProperties("http", scheme + ".proxy", HttpUrl.defaultPort(scheme))
                .or(() -> fromProperties("socks5", "socksProxy", 1080))
                .or(() -> variable(scheme + "_proxy")
                        .or(() -> variable("all_proxy"))
                        .map(setting -> ProxyServer.parse(
                                setting.getKey(), setting.getValue().strip())));
    }

    private Optional<ProxyServer> fromProperties(String scheme, String prefix, int defaultPort) {
        String host = property(prefix + "Host");
        if (host.isEmpty()) {
            return Optional.empty();
        }
        String port = properties.getProperty(prefix + "Port", Integer.toString(defaultPort));
        return Optional.of(
                ProxyServer.parse(prefix + "Host with " + prefix + "Port", scheme + "://" + host + ":" + port)
                        .withUser(property(prefix + "User"), property(prefix + "Password")));
    }

    private String property(String name) {
        return properties.getProperty(name, "");
    }

    /** The lower-case spelling wins, as with curl. */
    private Optional<Map.Entry<String, String>> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(spelling -> Map.entry(spelling, environment.getOrDefault(spelling, "")))
                .filter(setting -> !setting.getValue().isBlank())
                .findFirst();
    }
}
