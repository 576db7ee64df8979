package dev.tessera.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tessera.config.ConfigFile;
import dev.tessera.config.FastBreaks;
import dev.tessera.config.Option;
import dev.tessera.config.Options;
import dev.tessera.config.PackHost;
import dev.tessera.config.Settings;
import dev.tessera.effect.Style;
import dev.tessera.io.InputException;
import dev.tessera.io.SavedText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A server's {@code config.yml}, and the changes that an install makes to it. Nothing is written here. */
public final class ConfigEdit {
    /** Every player of a full server can dig at once; the default of 8 is the original plugin's. */
    private static final int DIGS = 100;

    private final Path file;
    private final boolean isNew;
    private final List<String> changes = new ArrayList<>();
    private byte[] bytes;
    private Settings settings;

    /** @throws InputException if the plugin would refuse the file */
    public ConfigEdit(ServerFolder server) {
        file = server.tessera().root().resolve(ConfigFile.NAME);
        bytes = Files.exists(file) || Files.isSymbolicLink(file)
                ? ConfigFile.read(file)
                : ConfigFile.defaultText().getBytes(UTF_8);
        String text = SavedText.decode(bytes);
        if (text.isBlank()) {
            throw new InputException(file + " is empty. Restore it, or delete it to get a new one.");
        }
        // The first start writes the defaults, usually before the install.
        isNew = text.lines().toList().equals(ConfigFile.defaultText().lines().toList());
        try {
            settings = ConfigFile.parse(text).settings();
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage() + "\nPut " + file + " right and install again; nothing was changed.", e);
        }
    }

    public Settings settings() {
        return settings;
    }

    /** @param grids those that the server may use, the wanted one first */
    void apply(List<Integer> grids, Delivery delivery) {
        if (isNew) {
            set(Options.MAX_CONCURRENT_FAKE_BLOCKS, DIGS, String.valueOf(DIGS));
            set(Options.STYLE, Style.FALL, "fall");
            set(Options.FAST_BREAKS, FastBreaks.BURST, "burst");
            set(Options.EXPLOSIONS, true, "true");
        }
        if (!grids.contains(settings.chunkGridSize())) {
            set(Options.CHUNK_GRID_SIZE, grids.get(0), grids.get(0).toString());
        }
        if (delivery.merger().isPresent() || delivery.forcedHosting() || delivery.wasMerged()) {
            boolean merged = delivery.merger().isPresent();
            set(Options.RESOURCE_PACK_ASSUME_LOADED, merged, String.valueOf(merged));
        }
        if (!settings.resourcePack().inUse()) {
            set(Options.RESOURCE_PACK_HOST, PackHost.GAME_PORT, "game-port");
        }
    }

    private <T> void set(Option<T> option, T value, String yaml) {
        if (settings.get(option).equals(value)) {
            return;
        }
        bytes = YamlEdit.set(bytes, option.key(), yaml);
        settings = settings.with(option, value);
        changes.add(option.key() + ": " + yaml);
        if (!readsBack()) {
            throw new InputException(file + ": its layout does not let " + option.key()
                    + " be changed safely. Set it to " + yaml + " yourself and install again; nothing was changed.");
        }
    }

    private boolean readsBack() {
        try {
            return ConfigFile.parse(SavedText.decode(bytes)).settings().equals(settings);
        } catch (InputException e) {
            return false;
        }
    }

    Path file() {
        return file;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Each as {@code key: value}. */
    List<String> changes() {
        return changes;
    }
}
