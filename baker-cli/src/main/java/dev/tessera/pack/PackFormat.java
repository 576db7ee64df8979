package dev.tessera.pack;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The game's number for a revision of the pack layout. Minor numbers came with 1.21.9. */
record PackFormat(int major, int minor) {
    /** The last resource format whose games read {@code formats} and know nothing of {@code min_format}. */
    static final int LAST_WITHOUT_MINOR = 64;

    /** Both ends count. */
    record Range(PackFormat min, PackFormat max) {
        boolean contains(PackFormat format) {
            return !min.isAfter(format) && !format.isAfter(max);
        }

        /** From {@code min_format} and {@code max_format}, each a major or {@code [major, minor]}. */
        static Optional<Range> ofBounds(JsonObject section) {
            if (!section.has("min_format") && !section.has("max_format")) {
                return Optional.empty();
            }
            return Optional.of(new Range(
                    parse(section.get("min_format"), 0, 0),
                    parse(section.get("max_format"), Integer.MAX_VALUE, Integer.MAX_VALUE)));
        }

        /** From a number, {@code [min, max]} or {@code {min_inclusive, max_inclusive}}. */
        static Optional<Range> ofMajors(@Nullable JsonElement value) {
            JsonElement low = value;
            JsonElement high = value;
            if (value instanceof JsonArray array && !array.isEmpty()) {
                low = array.get(0);
                high = array.get(array.size() - 1);
            } else if (value instanceof JsonObject object) {
                low = object.get("min_inclusive");
                high = object.get("max_inclusive");
            }
            PackFormat min = new PackFormat(JsonValues.integer(low, -1), 0);
            PackFormat max = new PackFormat(JsonValues.integer(high, -1), Integer.MAX_VALUE);
            return min.major() < 0 || max.major() < 0 ? Optional.empty() : Optional.of(new Range(min, max));
        }
    }

    private static PackFormat parse(@Nullable JsonElement value, int absentMajor, int absentMinor) {
        if (value instanceof JsonArray array && !array.isEmpty()) {
            int minor = array.size() > 1 ? JsonValues.integer(array.get(1), absentMinor) : absentMinor;
            return new PackFormat(JsonValues.integer(array.get(0), absentMajor), minor);
        }
        return new PackFormat(JsonValues.integer(value, absentMajor), absentMinor);
    }

    /** Format 4 came with 1.13, which renamed nearly every block and texture. */
    boolean predatesTodaysNames() {
        return major >= 1 && major < 4;
    }

    boolean isAfter(PackFormat other) {
        return major != other.major ? major > other.major : minor > other.minor;
    }
}
