package dev.tessera.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AtomicFilesTest {
    static List<Configuration> platforms() {
        return List.of(Configuration.unix(), Configuration.windows(), Configuration.osX());
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void aFullDiskLeavesTheOldContentAndNoLitter(Configuration platform) throws IOException {
        try (FileSystem disk =
                Jimfs.newFileSystem(platform.toBuilder().setMaxSize(64 << 10).build())) {
            Path file = disk.getPath("new folder", "heads.json");
            AtomicFiles.write(file, new byte[] {1});
            AtomicFiles.write(file, new byte[] {2});

            assertThatThrownBy(() -> AtomicFiles.write(file, new byte[128 << 10]))
                    .isInstanceOfSatisfying(
                            IOException.class,
                            e -> assertThat(Failures.describe(e)).isEqualTo(file + ": out of disk space"));

            assertThat(Files.readAllBytes(file)).containsExactly(2);
            try (Stream<Path> files = Files.list(file.getParent())) {
                assertThat(files).containsExactly(file);
            }
        }
    }
}
