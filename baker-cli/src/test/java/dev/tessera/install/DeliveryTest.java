package dev.tessera.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.config.PackHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which of the {@code resourcePack} settings an install changes, and which it leaves to the operator. */
class DeliveryTest {
    private TestServer server;

    @BeforeEach
    void makeServer(@TempDir Path home) throws IOException {
        server = new TestServer(home);
    }

    @ParameterizedTest
    @EnumSource
    void onceTheMergingPluginIsGoneTesseraServesThePack(PackPlugin plugin) throws IOException {
        server.plugin(plugin.title());
        server.install().ok();
        Files.delete(server.root.resolve("plugins/" + plugin.title() + "-1.0.jar"));

        assertThat(server.install().ok().err()).doesNotContain("is not offered");

        assertThat(plugin.copy(new ServerFolder(server.root)).path()).doesNotExist();
        assertThat(server.settings().resourcePack().assumeLoaded()).isFalse();
        assertThat(server.settings().resourcePack().host()).isEqualTo(PackHost.GAME_PORT);
    }

    @Test
    void aPackThatTheOperatorMergesStaysAssumed() throws IOException {
        server.write("plugins/Tessera/config.yml", "resourcePack: {assumeLoaded: true}\n");

        server.install().ok();

        assertThat(server.settings().resourcePack().assumeLoaded()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", host: off", ", host: 8163", ", host: game-port"})
    void withAnAddressTheHostIsTheOperatorsChoice(String host) throws IOException {
        String text = "config-version: 1\nresourcePack: {url: 'https://example.org/a.zip'" + host + "}\n";
        Path config = server.write("plugins/Tessera/config.yml", text);

        assertThat(server.install().ok().err()).contains("resourcePack.url is set");
        server.install("--no-merge").ok();

        assertThat(config).hasContent(text);
    }
}
