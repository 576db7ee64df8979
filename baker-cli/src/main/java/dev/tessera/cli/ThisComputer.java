package dev.tessera.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The {@link Host} that the process really runs on. */
final class ThisComputer {
    private ThisComputer() {}

    @SuppressWarnings("SystemConsoleNull") // It is null on JDK 17 to 21, and again from 25.
    static Host host() {
        Console console = System.console();
        boolean terminal = console != null && isTerminal(console);
        // A person needs the console's code page; a pipe gets the same bytes everywhere.
        Charset charset = console != null && terminal ? console.charset() : StandardCharsets.UTF_8;
        return new Host(
                writer(FileDescriptor.out, charset),
                writer(FileDescriptor.err, charset),
                terminal,
                System.getenv(),
                System.getProperty("os.name"),
                home(System.getProperty("user.home"), System.getenv()));
    }

    /** Java has no home for a user that the system does not list, as in many containers. */
    static Path home(String property, Map<String, String> environment) {
        for (String home : List.of(property, environment.getOrDefault("HOME", ""))) {
            if (!home.equals("?")
                    && !TypedPaths.isGarbled(home)
                    && Path.of(home).isAbsolute()) {
                return Path.of(home);
            }
        }
        return Path.of("").toAbsolutePath();
    }

    /** False for a pipe, whose reader may stop when it has seen enough. */
    static boolean outputIsAFile() {
        try {
            return new FileOutputStream(FileDescriptor.out).getChannel().position() >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** JDK 22 to 24 offer a console even when the streams are redirected, and add this method to tell. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    private static PrintWriter writer(FileDescriptor stream, Charset charset) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)));
    }
}
