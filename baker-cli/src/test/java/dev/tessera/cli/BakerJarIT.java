package dev.tessera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.skin.CanonicalPng;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar, copied away from the build. */
class BakerJarIT {
    private static final Path JAR = Path.of(System.getProperty("tessera.jar"));

    @TempDir
    Path temp;

    /** {@code -Dtessera.otherJdk=HOME} runs the second bake on another JDK. */
    @Test
    void givesTheSameBytesWhateverTheLocaleTimeZoneThreadsAndJdk() throws IOException, InterruptedException {
        String thisJdk = System.getProperty("java.home");
        String otherJdk = System.getProperty("tessera.otherJdk", "");

        Map<String, String> first = bake("first", thisJdk, 1, List.of("-Duser.language=en", "-Duser.timezone=UTC"));
        Map<String, String> second = bake(
                "second",
                otherJdk.isBlank() ? thisJdk : otherJdk,
                5,
                List.of(
                        "-Duser.language=tr",
                        "-Duser.language.format=ar",
                        "-Duser.country=EG",
                        "-Duser.timezone=Pacific/Chatham",
                        "-Dfile.encoding=ISO-8859-9"));

        assertThat(first)
                .containsKeys("heads.json", "preview.html", "resource-pack.zip", "stdout", "layout")
                .isEqualTo(second);
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @CsvSource(delimiter = '#', textBlock = """
            "$@" completion >/dev/full                                           # 1 # standard output
            d=$(printf 'caf\\303\\251'); mkdir $d; cd $d; LC_ALL=C "$@" layout out; s=$?; rmdir ../$d; exit $s # 2 # LC_ALL=C.UTF-8
            """)
    void surroundingsThatWouldLoseOutputAreAnError(String script, int exit, String message)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder("sh", "-c", script, "sh", java, "-jar", JAR.toString())
                .directory(temp.toFile())
                .start();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(message)
                .doesNotContain("Exception");
        assertThat(process.waitFor()).isEqualTo(exit);
    }

    @Test
    void holdsNoTestAid() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.matches(".*(mockwebserver|junit|MineSkinDouble).*"));
        }
    }

    /** The digest of every file written. */
    private Map<String, String> bake(String name, String jdk, int threads, List<String> options)
            throws IOException, InterruptedException {
        Path folder = Files.createDirectories(temp.resolve(name));
        Path out = Files.createDirectories(folder.resolve("out"));
        Files.copy(JAR, folder.resolve("baker.jar"));
        List<String> java = new ArrayList<>(List.of(Path.of(jdk, "bin", "java").toString(), "-Xmx256m"));
        java.addAll(options);
        java.addAll(List.of("-jar", "baker.jar"));
        run(
                java,
                out.resolve("stdout"),
                "bake",
                "--pack",
                Run.SAMPLE_PACK.toString(),
                "--grid",
                "1,2,4,8,16",
                "--threads",
                "" + threads,
                "--cache",
                "cache");
        run(java, out.resolve("layout"), "layout", "out", "--grid", "16", "oak_log");
        Map<String, String> digests = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                digests.put(out.relativize(file).toString(), CanonicalPng.hash(Files.readAllBytes(file)));
            }
        }
        return digests;
    }

    private static void run(List<String> java, Path stdout, String... args) throws IOException, InterruptedException {
        Path folder = stdout.getParent().getParent();
        Process process = new ProcessBuilder(
                        Stream.concat(java.stream(), Stream.of(args)).toList())
                .directory(folder.toFile())
                .redirectOutput(stdout.toFile())
                .redirectError(folder.resolve("stderr").toFile())
                .start();
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("stderr")))
                .isZero();
    }
}
