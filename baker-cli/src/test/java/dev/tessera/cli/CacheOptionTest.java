package dev.tessera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheOptionTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, /home/me, OTHER, x, /home/me/.cache/tessera",
        "Linux, /home/me, XDG_CACHE_HOME, /var/cache, /var/cache/tessera",
        "Linux, /home/me, XDG_CACHE_HOME, relative, /home/me/.cache/tessera",
        "Mac OS X, /Users/me, OTHER, x, /Users/me/Library/Caches/tessera",
        "Windows 11, C:\\Users\\me, LOCALAPPDATA, D:\\Local, D:\\Local\\tessera\\cache",
        "Windows 11, C:\\Users\\me, LOCALAPPDATA, what?, C:\\Users\\me\\AppData\\Local\\tessera\\cache"
    })
    void defaultsToThePlatformsCacheFolder(String os, String home, String variable, String value, String expected)
            throws IOException {
        Configuration rules = os.startsWith("Windows")
                ? Configuration.windows()
                : os.startsWith("Mac") ? Configuration.osX() : Configuration.unix();
        try (FileSystem disk = Jimfs.newFileSystem(rules)) {
            PrintWriter unused = new PrintWriter(new StringWriter());
            Host host = new Host(unused, unused, false, Map.of(variable, value), os, disk.getPath(home));

            assertThat(new CacheOption().folder(host)).hasToString(expected);
        }
    }
}
