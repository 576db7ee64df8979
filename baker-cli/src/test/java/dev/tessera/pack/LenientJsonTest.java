package dev.tessera.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LenientJsonTest {
    private static final List<String> TOKENS = List.of(
            "{ \"a\" : [ 1 , -2.5e1 , [ ] , { } , null ] , \"b//\" : { \"#c\" : \"/*,]\\\"'\\\\\" } , \"d\" : true }"
                    .split(" ", -1));
    private static final List<String> GAPS =
            List.of("", " ", "\r\n", "\t", "\u00a0", "/**/", "/* it's \"} */", "// don't ]\n", "// mac\r", "# {\r\n");

    private final Random random = new Random(3);

    @Test
    void commentsSpareCommasAndTrailingTextChangeNothing() throws IOException {
        for (int round = 0; round < 500; round++) {
            StringBuilder text = new StringBuilder();
            for (String token : TOKENS) {
                text.append("]},".contains(token) && random.nextBoolean() ? "," : "");
                text.append(GAPS.get(random.nextInt(GAPS.size()))).append(token);
            }
            text.append(List.of("", "}", ",", " made by \"me", "\0\0", "{}").get(round % 6));

            assertThat(read(text.toString())).as("%s", text).isEqualTo(JsonParser.parseString(String.join("", TOKENS)));
        }
    }

    @Test
    void damageAnywhereGivesAnObjectOrAPlainCause() {
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder(String.join("", TOKENS));
            for (int edit = 0; edit < 3; edit++) {
                text.setCharAt(random.nextInt(text.length()), "{}[]\"'\\/*#,:;u=".charAt(random.nextInt(15)));
            }
            try {
                assertThat(read(text.toString())).isNotNull();
            } catch (IOException e) {
                assertThat(e.getMessage()).containsPattern("JSON|empty").doesNotContain("\n", "Exception", "http");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"'',is empty", "// only,is empty", "[1],should start with {", "{\"a\":[1,End of input at line 1"})
    void saysWhatIsWrong(String text, String cause) {
        assertThatIOException().isThrownBy(() -> read(text)).withMessageContaining(cause);
    }

    @Test
    void depthAndValuesAreLimited() throws IOException {
        assertThat(read("{a:".repeat(64) + "1" + "}".repeat(64)).keySet()).containsExactly("a");
        assertThatIOException()
                .isThrownBy(() -> read("{a:" + "[".repeat(1_000_000)))
                .withMessageContaining("64 levels");
        assertThatIOException()
                .isThrownBy(() -> read("{a:[" + "0,".repeat(1_000_000) + "]}"))
                .withMessageContaining("200000 values");
    }

    @Test
    void anEndlessFileIsRefused() {
        InputStream spaces = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return length;
            }
        };

        assertThatIOException().isThrownBy(() -> LenientJson.read(spaces)).withMessageContaining("limit of 4 MB");
    }

    private static JsonObject read(String text) throws IOException {
        return LenientJson.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }
}
