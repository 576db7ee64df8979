package dev.tessera.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tessera.io.InputException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.util.Locale;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** A proxy, and the {@code Proxy-Authorization} header that it wants. */
record ProxyServer(Proxy proxy, @Nullable String authorization) {
    private static final int SOCKS_PORT = 1080;

    /** Reads {@code [scheme://][user:password@]host[:port]}. Errors name the setting only: its value may be secret. */
    static ProxyServer parse(String setting, String value) {
        int mark = value.indexOf("://");
        String scheme = mark < 0 ? "http" : value.substring(0, mark).toLowerCase(Locale.ROOT);
        String address = mark < 0 ? value : value.substring(mark + 3);
        boolean socks = scheme.equals("socks") || scheme.equals("socks5") || scheme.equals("socks5h");
        HttpUrl url = HttpUrl.parse("http://" + address);
        if (url == null || !(socks || scheme.equals("http"))) {
            throw new InputException(setting + " is not a proxy that Tessera can use. Write it as"
                    + " http://host:port, http://user:password@host:port or socks5://host:port.");
        }
        if (socks && !url.username().isEmpty()) {
            throw new InputException(
                    setting + " names a SOCKS proxy with a password, which Tessera cannot use. Use an HTTP proxy.");
        }
        int port = socks && !address.matches(".*:\\d+/?") ? SOCKS_PORT : url.port();
        return new ProxyServer(
                        new Proxy(
                                socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                                InetSocketAddress.createUnresolved(url.host(), port)),
                        null)
                .withUser(url.username(), url.password());
    }

    ProxyServer withUser(String user, String password) {
        return user.isEmpty() ? this : new ProxyServer(proxy, Credentials.basic(user, password, UTF_8));
    }
}
