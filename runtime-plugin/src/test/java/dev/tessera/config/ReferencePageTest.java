package dev.tessera.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps {@code docs/configuration.md} equal to the declarations. A failure prints the rows to paste in. */
class ReferencePageTest {
    private static String page() throws IOException {
        return Files.readString(Path.of(System.getProperty("tessera.root"), "docs", "configuration.md"));
    }

    static String row(Option<?> option) {
        List<String> cells = List.of(
                "`" + option.key() + "`",
                "`" + option.defaultText() + "`",
                option.type().allowed().replace("*", "`*`"),
                option.perWorld() ? "yes" : "no",
                option.comment());
        return "| " + String.join(" | ", cells) + " |";
    }

    @Test
    void theTableIsTheDeclarations() throws IOException {
        List<String> rows = page().lines()
                .dropWhile(line -> !line.startsWith("| Key |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .toList();
        assertThat(String.join("\n", rows))
                .isEqualTo(String.join(
                        "\n", Options.all().stream().map(ReferencePageTest::row).toList()));
    }

    @Test
    void everyExampleLoadsCleanly() throws IOException {
        assertThat(Pattern.compile("(?s)```yaml(.*?)```").matcher(page()).results())
                .isNotEmpty()
                .allSatisfy(
                        example -> assertThat(ConfigFile.parse(example.group(1)).warnings())
                                .isEmpty());
    }
}
