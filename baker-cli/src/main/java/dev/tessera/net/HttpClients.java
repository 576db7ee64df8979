package dev.tessera.net;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import okhttp3.OkHttpClient;

/** Builds the baker's HTTP client. */
public final class HttpClients {
    /** MineSkin warns about agents that name a browser or an operating system, so this names neither. */
    public static final String USER_AGENT = "Tessera/"
            + Objects.requireNonNullElse(HttpClients.class.getPackage().getImplementationVersion(), "dev");

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(15);
    private static final Duration SILENCE_TIMEOUT = Duration.ofSeconds(30);

    private HttpClients() {}

    /**
     * A client that follows the proxy settings of this environment and of Java's system properties. It limits silence,
     * not the length of a call, so a slow download finishes. A call that needs a proxy whose setting cannot be used
     * throws {@link dev.tessera.io.InputException}.
     */
    public static OkHttpClient create(Map<String, String> environment) {
        return create(environment, System.getProperties());
    }

    static OkHttpClient create(Map<String, String> environment, Properties properties) {
        ProxySettings proxies = new ProxySettings(environment, properties);
        return new OkHttpClient.Builder()
                .connectTimeout(CONNECT_TIMEOUT)
                .readTimeout(SILENCE_TIMEOUT)
                .writeTimeout(SILENCE_TIMEOUT)
                .proxySelector(proxies)
                .proxyAuthenticator(proxies)
                .addInterceptor(chain -> chain.proceed(chain.request()
                        .newBuilder()
                        .header("User-Agent", USER_AGENT)
                        .build()))
                .build();
    }

    /** Hangs up on idle connections. */
    public static void close(OkHttpClient client) {
        client.dispatcher().executorService().shutdown();
        client.connectionPool().evictAll();
    }
}
