package dev.tessera.pack;

import dev.tessera.cli.Host;
import dev.tessera.cli.Tessera;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What one {@code tessera bake} left behind.
 *
 * @param manifest the text of heads.json, which holds the hash of every skin; empty if there is none
 */
record Baked(int exitCode, String err, String manifest) {
    static final Path SAMPLE = Path.of(System.getProperty("tessera.root"), "assets", "sample-pack");

    static Baked run(Path home, Object... options) throws IOException {
        Path out = Files.createTempDirectory(home, "out");
        List<String> arguments = new ArrayList<>(List.of("bake", "--out", out.toString()));
        for (Object option : options) {
            arguments.add(option.toString());
        }
        StringWriter err = new StringWriter();
        Host host = new Host(new PrintWriter(new StringWriter()), new PrintWriter(err), false, Map.of(), "Linux", home);
        int exitCode = Tessera.run(host, arguments.toArray(String[]::new));
        Path manifest = out.resolve("heads.json");
        return new Baked(exitCode, err.toString(), Files.exists(manifest) ? Files.readString(manifest) : "");
    }
}
