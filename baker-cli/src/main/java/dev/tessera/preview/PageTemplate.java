package dev.tessera.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** The page with its styles and scripts inlined, cut where a bake's data goes. */
record PageTemplate(String beforeData, String afterData) {
    private static final String DATA = "{{data}}\n";
    private static final String MODULE_PATH = " from './";

    static PageTemplate load() throws IOException {
        String style = resource("theme.css") + resource("layout.css") + resource("controls.css");
        StringBuilder script = new StringBuilder();
        inline("main.js", new HashSet<>(), script);
        String policy = "default-src 'none'; img-src data:; base-uri 'none'; form-action 'none'; style-src "
                + digest(style) + "; script-src " + digest(script.toString())
                + "; require-trusted-types-for 'script'";
        String page = resource("index.html");
        int data = page.indexOf(DATA);
        return new PageTemplate(
                page.substring(0, data).replace("{{policy}}", policy).replace("{{style}}", style),
                page.substring(data + DATA.length()).replace("{{script}}", script));
    }

    /**
     * Appends a module after those that it imports. The modules then share one scope, so each keeps to one-line named
     * imports and to top-level names that no other uses.
     */
    private static void inline(String module, Set<String> done, StringBuilder script) throws IOException {
        if (!done.add(module)) {
            return;
        }
        for (String line : resource(module).lines().toList()) {
            if (line.startsWith("import ")) {
                int start = line.indexOf(MODULE_PATH) + MODULE_PATH.length();
                inline(line.substring(start, line.lastIndexOf('\'')), done, script);
            } else {
                script.append(line, line.startsWith("export ") ? "export ".length() : 0, line.length())
                        .append('\n');
            }
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PageTemplate.class.getResourceAsStream(name), name)) {
            // A browser hashes inline sources after it has normalised their line ends.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String digest(String source) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
