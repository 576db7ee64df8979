package dev.tessera.blocklist;

import dev.tessera.io.Spelling;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The ids that a list can name. */
final class KnownBlocks {
    private static final String DEFAULT_NAMESPACE = "minecraft:";

    private final Set<String> ids;
    /** Spelling is judged without the namespace, which would make any two short names look alike. */
    private final Map<String, String> byPath = new LinkedHashMap<>();

    KnownBlocks(Collection<String> ids) {
        this.ids = new HashSet<>(ids);
        for (String id : ids) {
            if (id.startsWith(DEFAULT_NAMESPACE) || !byPath.containsKey(path(id))) {
                byPath.put(path(id), id);
            }
        }
    }

    /** The id that a name means; spaces and hyphens may stand for underscores. */
    Optional<String> find(String name) {
        String id = name.contains(":") ? name : DEFAULT_NAMESPACE + name;
        return Optional.of(ids.contains(id) ? id : underscored(id)).filter(ids::contains);
    }

    Optional<String> nearest(String name) {
        return Spelling.nearest(underscored(path(name)), byPath.keySet()).map(byPath::get);
    }

    private static String underscored(String name) {
        return name.replace(' ', '_').replace('-', '_');
    }

    private static String path(String id) {
        return id.substring(id.indexOf(':') + 1);
    }
}
