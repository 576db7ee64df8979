package dev.tessera.paper.link;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What a link check looked at, and what it found wrong. */
final class Findings {
    final Set<String> faults = new TreeSet<>();
    private final Map<String, Set<String>> checked = new TreeMap<>();

    void check(String kind, String subject, boolean sound, String fault) {
        // References between our own classes are checked too, but would drown the counts.
        if (!References.ours(subject) || !Set.of("classes", "methods", "fields").contains(kind)) {
            checked.computeIfAbsent(kind, key -> new TreeSet<>()).add(subject);
        }
        if (!sound) {
            faults.add(subject + " " + fault);
        }
    }

    Map<String, Integer> counts() {
        Map<String, Integer> counts = new TreeMap<>();
        checked.forEach((kind, subjects) -> counts.put(kind, subjects.size()));
        return counts;
    }
}
