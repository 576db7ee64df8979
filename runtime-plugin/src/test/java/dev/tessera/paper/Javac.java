package dev.tessera.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

public final class Javac {
    private Javac() {}

    /** Compiles one source file into the folder, and fails the test if it has an error. */
    public static void compile(Path folder, String name, String source, String classPath) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        String[] options = {
            "-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", folder.toString(), file.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();
    }
}
