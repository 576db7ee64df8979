package dev.tessera.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.paper.Javac;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsExampleTest {
    private static String page() throws IOException {
        return Files.readString(Path.of(System.getProperty("tessera.root"), "docs", "api.md"));
    }

    @Test
    void everyExampleCompiles(@TempDir Path classes) throws IOException {
        List<MatchResult> examples = Pattern.compile("(?s)```java\\R(.*?public final class (\\w+).*?)```")
                .matcher(page())
                .results()
                .toList();

        assertThat(examples).isNotEmpty();
        for (MatchResult example : examples) {
            Javac.compile(classes, example.group(2), example.group(1), System.getProperty("java.class.path"));
        }
    }

    @Test
    void thePageNamesEveryMethodAndOutcome() throws IOException {
        assertThat(page())
                .contains(Stream.of(TesseraApi.class.getMethods())
                        .map(Method::getName)
                        .toList())
                .contains(Stream.of(PlayOutcome.values()).map(PlayOutcome::name).toList());
    }
}
