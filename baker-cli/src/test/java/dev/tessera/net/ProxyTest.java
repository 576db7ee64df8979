package dev.tessera.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tessera.io.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import okhttp3.Credentials;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyTest {
    private final Properties properties = new Properties();

    @ParameterizedTest
    @CsvSource({
        "HTTPS_PROXY, http://proxy.test:3128, https://api.test/, HTTP proxy.test:3128",
        "https_proxy, proxy.test:3128/, https://api.test/, HTTP proxy.test:3128",
        "HTTP_PROXY, http://me:secret@proxy.test, http://api.test/, HTTP proxy.test:80",
        "HTTP_PROXY, http://proxy.test:3128, https://api.test/, DIRECT",
        "ALL_PROXY, socks5h://proxy.test, https://api.test/, SOCKS proxy.test:1080",
        "HTTPS_PROXY, ' ', https://api.test/, DIRECT",
        "HTTP_PROXY, proxy.test, http://127.0.0.1:8080/, DIRECT",
        "HTTP_PROXY, proxy.test, http://[::1]/, DIRECT",
        "HTTP_PROXY, not a proxy, http://LocalHost/, DIRECT",
        "HTTP_PROXY, proxy.test, http://127.0.0.1.api.test/, HTTP proxy.test:80"
    })
    void readsTheEnvironment(String variable, String value, String url, String expected) {
        assertThat(route(Map.of(variable, value), url)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*|https://api.test/|true",
                "other.test, API.test|https://api.test/|true",
                ".api.test|https://www.api.test/|true",
                "*.api.test|https://www.api.test/|true",
                "api.test|https://myapi.test/|false",
                "api.test:443|https://api.test/|true",
                "api.test:8443|https://api.test/|false",
                "192.0.2.0/24|https://192.0.2.7/|true",
                "192.0.2.0/30|https://192.0.2.7/|false",
                "2001:db8::1|https://[2001:db8::1]/|true",
                ",|https://api.test/|false"
            })
    void honoursNoProxy(String list, String url, boolean direct) {
        for (String variable : List.of("no_proxy", "NO_PROXY")) {
            assertThat(route(Map.of("HTTPS_PROXY", "proxy.test", variable, list), url)
                            .equals("DIRECT"))
                    .isEqualTo(direct);
        }
    }

    @Test
    void javasPropertiesComeFirst() {
        properties.putAll(Map.of(
                "https.proxyHost", "java.test", "https.proxyPort", "8080", "http.nonProxyHosts", "a.test|*.b.test"));
        Map<String, String> environment = Map.of("HTTPS_PROXY", "proxy.test");

        assertThat(route(environment, "https://api.test/")).isEqualTo("HTTP java.test:8080");
        assertThat(route(environment, "https://www.b.test/")).isEqualTo("DIRECT");
    }

    @Test
    void anEmptyListOfExceptionsSendsLoopbackThroughTheProxy() {
        properties.put("http.nonProxyHosts", "");

        assertThat(route(Map.of("HTTP_PROXY", "proxy.test"), "http://127.0.0.1/"))
                .isEqualTo("HTTP proxy.test:80");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://me:secret@proxy.test", "socks5://me:secret@proxy.test", "http://me:secret@:x"})
    void anUnusableSettingIsNamedWithoutItsPassword(String value) {
        assertThatThrownBy(() -> route(Map.of("HTTPS_PROXY", value), "https://api.test/"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("HTTPS_PROXY")
                .hasMessageNotContaining("secret");
    }

    /** The proxy on loopback answers for itself, so the name in the address is never looked up. */
    @ParameterizedTest
    @ValueSource(strings = {"http", "https"})
    void logsInToTheProxyAndGivesUpWhenRefused(String scheme) throws IOException, InterruptedException {
        try (MockWebServer proxy = new MockWebServer()) {
            proxy.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
            MockResponse refusal = new MockResponse.Builder().code(407).build();
            proxy.enqueue(refusal);
            proxy.enqueue(refusal);
            OkHttpClient client = HttpClients.create(
                    Map.of(scheme + "_proxy", "http://me:p%40ss@127.0.0.1:" + proxy.getPort()), properties);
            Request request =
                    new Request.Builder().url(scheme + "://api.test/v2/me").build();

            if (scheme.equals("http")) {
                client.newCall(request).execute().close();
                assertThat(proxy.takeRequest().getTarget()).isEqualTo("http://api.test/v2/me");
            } else {
                assertThatThrownBy(() -> client.newCall(request).execute())
                        .hasMessageContaining("authenticate with proxy");
            }

            assertThat(proxy.takeRequest().getHeaders().get("Proxy-Authorization"))
                    .isEqualTo(Credentials.basic("me", "p@ss"));
            HttpClients.close(client);
        }
    }

    private String route(Map<String, String> environment, String url) {
        Proxy proxy = new ProxySettings(environment, properties)
                .select(URI.create(url))
                .get(0);
        return proxy.address() instanceof InetSocketAddress address
                ? proxy.type() + " " + address.getHostString() + ":" + address.getPort()
                : proxy.type().name();
    }
}
