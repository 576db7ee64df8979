package dev.tessera.paper.link;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.tree.ClassNode;

/** Would these classes, compiled against these headers, link on a server with this API? */
final class LinkCheck {
    private LinkCheck() {}

    static Findings run(Map<String, byte[]> plugin, Map<String, byte[]> headers, Map<String, byte[]> api) {
        Map<String, byte[]> all = new HashMap<>(api);
        all.putAll(plugin);
        ClassPath server = new ClassPath(all);
        Findings findings = new Findings();
        for (String name : plugin.keySet()) {
            ClassNode type = server.find(name).orElseThrow();
            References references = new References(server, findings, type);
            references.check();
            new Declarations(server, findings, references, type).check();
        }
        headers.values().forEach(file -> new Header(server, findings, ClassPath.parse(file)).check());
        return findings;
    }
}
