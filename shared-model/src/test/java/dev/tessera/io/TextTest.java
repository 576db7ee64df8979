package dev.tessera.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    private static final String TEXT = "# Blöcke\r\nstone";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeDecodesWithOrWithoutItsMark(String name) {
        Charset charset = Charset.forName(name);
        assertThat(SavedText.decode(TEXT.getBytes(charset))).isEqualTo(TEXT);
        assertThat(SavedText.decode(("\uFEFF" + TEXT).getBytes(charset))).isEqualTo(TEXT);
    }

    @Test
    void anythingElseIsWindows1252() {
        assertThat(SavedText.decode(TEXT.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(TEXT);
        assertThat(SavedText.decode(new byte[0])).isEmpty();
    }

    @Test
    void controlCharactersAreSpelledOut() {
        assertThat(Printable.line("ö\n\u001b[2J")).isEqualTo("ö\\u000a\\u001b[2J");
    }

    @Test
    void aSlipGetsASuggestionAndNonsenseNone() {
        List<String> known = List.of("stone", "sandstone", "oak_log");
        assertThat(Spelling.nearest("STOEN", known)).contains("stone");
        assertThat(Spelling.nearest("oaklog", known)).contains("oak_log");
        assertThat(Spelling.nearest("elephant", known)).isEmpty();
    }
}
