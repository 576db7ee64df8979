package dev.tessera.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import org.jspecify.annotations.Nullable;

/** Gives files to the owner and group of a server's folder: an install is often run as root, and the server is not. */
final class Ownership {
    private static final String ROOT = "root";

    private final boolean asRoot = ROOT.equals(System.getProperty("user.name"));
    private final @Nullable PosixFileAttributes server;

    Ownership(ServerFolder folder) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(folder.root(), PosixFileAttributeView.class);
        server = view == null ? null : view.readAttributes();
    }

    /** For a file that this run made. What a link leads to is never given away. */
    void handOver(Path file) {
        PosixFileAttributes now = attributes(file);
        if (server != null && now != null && differs(now, server)) {
            give(file, server);
        }
    }

    /** Whether an earlier run as root left it behind, and this one can put that right. */
    boolean isLeftToRoot(Path file) {
        PosixFileAttributes now = attributes(file);
        return asRoot && server != null && now != null && now.owner().getName().equals(ROOT) && differs(now, server);
    }

    /** A server whose folder is root's gets in by its group. */
    private boolean differs(PosixFileAttributes file, PosixFileAttributes wanted) {
        return !file.isSymbolicLink()
                && (!file.owner().equals(wanted.owner())
                        || (asRoot && !file.group().equals(wanted.group())));
    }

    /** Sets the group and the owner, each if the system allows it. */
    static void give(Path file, PosixFileAttributes like) {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class, NOFOLLOW_LINKS);
        try {
            view.setGroup(like.group());
        } catch (IOException e) {
            // Only root and the group's members may.
        }
        try {
            view.setOwner(like.owner());
        } catch (IOException e) {
            // Only root may give a file away. Anyone else who can write here shares the folder with the server.
        }
    }

    /** Null if the file is gone, or its system has no such owners. */
    private static @Nullable PosixFileAttributes attributes(Path file) {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class, NOFOLLOW_LINKS);
        try {
            return view == null ? null : view.readAttributes();
        } catch (IOException e) {
            return null;
        }
    }
}
