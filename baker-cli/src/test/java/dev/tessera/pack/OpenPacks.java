package dev.tessera.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** For tests that open stacks: collects the warnings and closes the stacks. */
abstract class OpenPacks {
    static final ResourceId STONE = ResourceId.of("stone");
    static final String STONE_FILE = "assets/minecraft/blockstates/stone.json";

    final List<String> warnings = new ArrayList<>();
    private final List<PackStack> opened = new ArrayList<>();

    @TempDir
    Path temp;

    /** A pack whose stone says where it came from. */
    static PackFiles stone(String from) {
        return new PackFiles().with(STONE_FILE, "{'from':'" + from + "'}");
    }

    static String stoneOf(PackStack stack) {
        return stack.json(Kind.BLOCKSTATE, STONE)
                .orElseThrow()
                .root()
                .get("from")
                .getAsString();
    }

    PackStack open(Path... packs) {
        opened.add(PackStack.open(List.of(packs), warnings::add));
        return opened.get(opened.size() - 1);
    }

    /** Opens them as {@code 0.zip}, {@code 1.zip} and so on. */
    PackStack open(PackFiles... packs) throws IOException {
        Path[] zips = new Path[packs.length];
        for (int i = 0; i < packs.length; i++) {
            zips[i] = packs[i].zip(temp.resolve(opened.size() + "/" + i + ".zip"));
        }
        return open(zips);
    }

    @AfterEach
    void closeStacks() {
        opened.forEach(PackStack::close);
    }
}
