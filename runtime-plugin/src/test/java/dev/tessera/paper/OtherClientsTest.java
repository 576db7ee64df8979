package dev.tessera.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.UUID;
import org.bukkit.plugin.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherClientsTest extends OnFakeServer {
    private static final String CONFIG = "resourcePack: {url: 'https://example.org/pack.zip'}";

    @ParameterizedTest
    @CsvSource({
        "floodgate, org.geysermc.floodgate.api.FloodgateApi, getInstance, boolean isFloodgatePlayer, true, false, 0",
        "floodgate, org.geysermc.floodgate.api.FloodgateApi, getInstance, boolean isFloodgatePlayer, false, true, 1",
        "Geyser-Spigot, org.geysermc.geyser.api.GeyserApi, api, boolean isBedrockPlayer, true, false, 0",
        "ViaVersion, com.viaversion.viaversion.api.Via, getAPI, int getPlayerVersion, 761, false, 0",
        "ViaVersion, com.viaversion.viaversion.api.Via, getAPI, int getPlayerVersion, 762, true, 0",
        "ViaVersion, com.viaversion.viaversion.api.Via, getAPI, int getPlayerVersion, 769, true, 1",
        "ViaVersion, com.viaversion.viaversion.api.Via, getAPI, int getPlayerVersion, -1, true, 1"
    })
    void asksThePluginThatLetTheClientIn(
            String plugin,
            String type,
            String getter,
            String question,
            String answer,
            boolean animated,
            int offers,
            @TempDir Path classes)
            throws IOException {
        int dot = type.lastIndexOf('.');
        String source =
                "package %s; public interface %s { %s(java.util.UUID id); static %2$s %s() { return id -> %s; } }";
        String name = type.substring(dot + 1);
        Javac.compile(classes, name, source.formatted(type.substring(0, dot), name, question, getter, answer), "");
        try (URLClassLoader loader = loader(classes)) {
            install(plugin, loader);
            FakePlayer steve = enableAndJoin(CONFIG);
            steve.dig(STONE);

            assertThat(steve.packetsReceived() > 0).isEqualTo(animated);
            verify(steve.bukkit, times(offers)).addResourcePack(any(), any(), any(), any(), anyBoolean());
            assertThat(server.warnings).isEmpty();
        }
    }

    @Test
    void knowsABedrockPlayerBehindAProxyByTheUuid() {
        server.enable(CONFIG);
        FakePlayer bedrock = server.join(new FakePlayer(server, ".Steve", new UUID(0, 2_535_000_000_000_000L)));
        bedrock.dig(STONE);
        server.tick(5);

        assertThat(bedrock.packetsReceived()).isZero();
        assertThat(bedrock.blocksSent).isEmpty();
    }

    @Test
    void aPluginWhoseApiHasChangedIsReportedOnce() {
        install("ViaVersion", getClass().getClassLoader());
        FakePlayer steve = enableAndJoin("");
        server.join("Alex");
        steve.dig(STONE);

        assertThat(steve.packetsReceived()).isPositive();
        assertThat(server.warnings).singleElement().asString().contains("ViaVersion", "tessera.bypass");
    }

    private URLClassLoader loader(Path classes) throws IOException {
        return new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
    }

    /** An enabled plugin whose classes are those of the loader. */
    private void install(String name, ClassLoader loader) {
        Plugin plugin =
                (Plugin) Proxy.newProxyInstance(loader, new Class<?>[] {Plugin.class}, (self, method, args) -> true);
        when(server.plugins.getPlugin(name)).thenReturn(plugin);
    }
}
