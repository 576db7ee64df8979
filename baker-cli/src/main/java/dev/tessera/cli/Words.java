package dev.tessera.cli;

/** Wording that the commands share. */
final class Words {
    private Words() {}

    /** "1 skin", "2 skins". */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
