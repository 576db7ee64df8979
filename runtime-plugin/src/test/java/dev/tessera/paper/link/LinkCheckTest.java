package dev.tessera.paper.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tessera.paper.Javac;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way in which an API can differ from its header must be noticed. */
class LinkCheckTest {
    private static final String HEADER = """
            package org.bukkit;
            import java.lang.annotation.*;
            public class Api {
                public static final int REACH = 5;
                public interface Named {}
                public interface Biome extends Named { String key(); }
                public interface Task { void run(); }
                public static class Base { public void onEnable() {} public static int count() { return 0; } }
                public enum Order { FIRST, LAST }
                @Retention(RetentionPolicy.RUNTIME) public @interface Handler { Order order(); }
            }""";
    private static final String PLUGIN = """
            package dev.tessera;
            import org.bukkit.Api;
            class Use extends Api.Base {
                @Override public void onEnable() {}
                @Api.Handler(order = Api.Order.LAST) Api.Named use(Api.Biome biome) {
                    Api.Task task = () -> biome.key().repeat(Api.REACH + Api.Base.count());
                    return biome;
                }
            }""";

    private static Map<String, byte[]> headers;
    private static Map<String, byte[]> plugin;

    @BeforeAll
    static void compileAgainstTheHeader(@TempDir Path header, @TempDir Path user) throws IOException {
        headers = compile(header, "Api", HEADER, header);
        plugin = compile(user, "Use", PLUGIN, header);
    }

    static Stream<Arguments> changes() {
        return Stream.of(
                arguments("public interface Task { void run(); }", "", "Api$Task is missing"),
                arguments("void run()", "void start()", "Api$Task.run()V is missing"),
                arguments("String key()", "Object key()", "key()Ljava/lang/String; is missing"),
                arguments(
                        "interface Biome extends Named { String",
                        "abstract static class Biome implements Named { public abstract String",
                        "is called on the wrong kind of type"),
                arguments("static int count", "int count", "count()I differs in being static"),
                arguments("public static int count", "static int count", "count()I is not public"),
                arguments("void onEnable", "void onStart", "Api$Base.onEnable()V differs"),
                arguments("void onEnable", "final void onEnable", "overrides a final method"),
                arguments("class Base {", "abstract class Base { public abstract void stop();", "is not implemented"),
                arguments("class Base", "final class Base", "cannot be extended"),
                arguments("extends Named", "", "is not a org/bukkit/Api$Named"),
                arguments("RUNTIME", "CLASS", "has another retention"),
                arguments("FIRST, LAST", "FIRST", "Api$Order.LAST is missing"),
                arguments("REACH = 5", "REACH = 6", "Api.REACH differs"));
    }

    @Test
    void anApiThatEqualsItsHeaderLinks() {
        assertThat(LinkCheck.run(plugin, headers, headers).faults).isEmpty();
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("changes")
    void noticesAChange(String from, String to, String fault, @TempDir Path folder) throws IOException {
        Map<String, byte[]> api = compile(folder, "Api", HEADER.replace(from, to), folder);

        assertThat(LinkCheck.run(plugin, headers, api).faults).anyMatch(found -> found.endsWith(fault));
    }

    private static Map<String, byte[]> compile(Path folder, String name, String source, Path classPath)
            throws IOException {
        Javac.compile(folder, name, source, classPath.toString());
        return ClassPath.read(folder);
    }
}
