package dev.tessera.cli;

import dev.tessera.blocklist.BlockList;
import dev.tessera.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** Which blocks to bake. */
final class BlockOptions {
    @Option(
            names = "--blocks",
            paramLabel = "ID,ID",
            description = "Only these blocks, such as stone,oak_log. Default: every block that can be baked.")
    private List<String> typed = new ArrayList<>();

    @Option(
            names = "--blocks-file",
            paramLabel = "FILE",
            description = "Only the blocks in this file: one a line or between commas, with # comments.")
    private List<Path> files = new ArrayList<>();

    boolean given() {
        return !typed.isEmpty() || !files.isEmpty();
    }

    /**
     * The ids that were asked for, in that order, or all of them if none were. An unknown block is an error on the
     * command line but a warning in a file, since one file may serve several versions of the game.
     */
    List<String> select(Collection<String> knownIds, Host host) {
        if (!given()) {
            return List.copyOf(knownIds);
        }
        Set<String> ids = new LinkedHashSet<>();
        if (!typed.isEmpty()) {
            BlockList list = BlockList.parse(String.join("\n", typed), knownIds);
            if (!list.unknown().isEmpty()) {
                throw new InputException("--blocks: " + String.join("\n", list.unknown()));
            }
            list.ambiguous().forEach(host::warn);
            ids.addAll(list.ids());
        }
        for (Path file : files) {
            BlockList list = BlockList.read(file, knownIds);
            list.unknown().forEach(host::warn);
            list.ambiguous().forEach(host::warn);
            ids.addAll(list.ids());
        }
        if (ids.isEmpty()) {
            throw new InputException((files.isEmpty() ? "--blocks" : files.get(0))
                    + " names no block that the packs have; list ids such as stone, or leave the option out for all");
        }
        return List.copyOf(ids);
    }
}
