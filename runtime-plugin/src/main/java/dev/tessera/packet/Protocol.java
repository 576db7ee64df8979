package dev.tessera.packet;

import java.util.List;
import java.util.Optional;

/**
 * The ids that differ between game versions. A wrong one disconnects the player, so a row goes in only once an
 * independent decoder has read our bytes for it (see {@code docs/transports.md}).
 *
 * @param metadata the id of the packet that sets entity data
 * @param remove the id of the packet that removes entities
 * @param itemDisplay an entity type
 * @param playerHead an item
 * @param profile an item component
 * @param itemModel an item component
 * @param vector an entity data serializer
 * @param quaternion an entity data serializer
 */
public record Protocol(
        int number,
        String minecraft,
        int metadata,
        int remove,
        int itemDisplay,
        int playerHead,
        int profile,
        int itemModel,
        int vector,
        int quaternion) {
    public static final List<Protocol> VERIFIED = List.of(
            new Protocol(769, "1.21.4", 0x5D, 0x47, 69, 1156, 57, 7, 29, 30),
            new Protocol(770, "1.21.5", 0x5C, 0x46, 69, 1167, 61, 7, 33, 34),
            new Protocol(771, "1.21.6", 0x5C, 0x46, 70, 1185, 61, 7, 33, 34),
            new Protocol(772, "1.21.8", 0x5C, 0x46, 70, 1185, 61, 7, 33, 34),
            new Protocol(773, "1.21.10", 0x61, 0x4B, 71, 1231, 61, 7, 34, 35),
            new Protocol(774, "1.21.11", 0x61, 0x4B, 72, 1235, 68, 10, 35, 36),
            new Protocol(775, "26.1", 0x63, 0x4D, 72, 1236, 70, 10, 39, 40),
            new Protocol(776, "26.2", 0x63, 0x4D, 72, 1265, 70, 10, 39, 40));

    private static final int MINECRAFT_1_21_9 = 773;

    /** The row for a server's protocol number, or empty if it has not been verified. */
    public static Optional<Protocol> of(int number) {
        return VERIFIED.stream().filter(row -> row.number == number).findFirst();
    }

    /** Whether a spawn's velocity is packed and follows the position, instead of three shorts at the end. */
    boolean packsVelocity() {
        return number >= MINECRAFT_1_21_9;
    }

    /** Whether a profile starts with its kind and ends with a skin patch. */
    boolean patchesSkins() {
        return number >= MINECRAFT_1_21_9;
    }
}
