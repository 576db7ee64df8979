package dev.tessera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** One run of the command line on a computer whose home is a test's own folder. */
public record Run(int exit, String out, String err) {
    public static final Path SAMPLE_PACK = Path.of(System.getProperty("tessera.root"), "assets", "sample-pack");

    public static Run tessera(Path home, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Host host = new Host(new PrintWriter(out), new PrintWriter(err), false, Map.of(), "Linux", home);
        int exit = Tessera.run(host, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }

    public Run ok() {
        assertThat(exit).as(err + out).isZero();
        return this;
    }

    public JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
