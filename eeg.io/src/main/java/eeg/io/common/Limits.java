package eeg.io.common;

import eeg.api.data.InputException;

/** How much a file may claim. Each limit is far above real use, and is checked before anything is allocated. */
public enum Limits {
    CHANNELS("channels", 16_384),
    SAMPLES("samples in a channel", 1 << 30),
    EVENTS("events", 1_000_000),
    SEGMENTS("segments", 1_000_000),
    LINE("characters in a line", 1 << 20),
    SIDE_FILE("bytes of header or event text", 1 << 26),
    UNPACKED("bytes when unpacked", 2_000_000_000);

    private final String noun;
    private final int most;

    Limits(String noun, int most) {
        this.noun = noun;
        this.most = most;
    }

    public int most() {
        return most;
    }

    /** The count, if it is within the limit. */
    public int check(long count) {
        if (count < 0 || count > most) {
            throw Faults.damaged("it claims " + count + " " + noun + ", and the limit is " + most);
        }
        return (int) count;
    }

    /** Refuses what cannot be held in the heap, rather than fail halfway. */
    public static void checkMemory(long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 2) {
            throw new InputException("this format is read into memory, and the file needs more than half of the "
                    + (heap >> 20) + " MB that Java may use. Raise that with -Xmx, or save the data as EDF or .npy.");
        }
    }
}
