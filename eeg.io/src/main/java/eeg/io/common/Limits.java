package eeg.io.common;

import eeg.api.data.InputException;

/** How much a file may claim. Each limit is far above real use, and is checked before anything is allocated. */
public enum Limits {
    CHANNELS("channels", 16_384),
    SAMPLES("samples in a channel", 1 << 30),
    EVENTS("events", 1_000_000),
    SEGMENTS("segments", 1_000_000),
    TAGS("tags", 1_000_000),
    VALUES("variables, cells and fields", 4_000_000),
    LINE("characters in a line", 1 << 24),
    TEXT("bytes of header or event text", 1 << 26);

    private static final long UNPACKED = 16L << 30;

    /** Signals shrink by a factor of ten at best, so a large array that shrinks this much is no signal. */
    private static final int PACKING = 500;

    private final String noun;
    private final int most;

    Limits(String noun, int most) {
        this.noun = noun;
        this.most = most;
    }

    /** The count, if it is within the limit. */
    public int check(long count) {
        if (count < 0 || count > most) {
            throw new InputException("it claims " + count + " " + noun + ", and the limit is " + most
                    + ". The file is damaged, or has to be split.");
        }
        return (int) count;
    }

    /** Checks the size that compressed data claims to have. */
    public static void checkUnpacked(long unpacked, long packed) {
        if (unpacked < 0 || unpacked > UNPACKED || (unpacked > 1 << 26 && unpacked / PACKING > packed)) {
            throw new InputException(packed + " compressed bytes claim to unpack to " + unpacked
                    + "; the limit is 16 GB, and 500 times the packed size. The file is damaged, or holds no signal.");
        }
    }

    /** Refuses what cannot be held in the heap, rather than fail halfway. */
    public static void checkMemory(long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 2) {
            throw new InputException("reading it needs more than half of the " + (heap >> 20)
                    + " MB that Java may use. Raise that with -Xmx, or split the file.");
        }
    }
}
