package eeg.io.common;

/** The annotations with which MNE marks segments that were laid end to end, and samples that only fill a record. */
public final class BoundaryLabels {
    public static final String BOUNDARY = "EDGE boundary";
    public static final String PADDING = "BAD_ACQ_SKIP";

    private BoundaryLabels() {}

    /** Whether a label marks spoilt signal, by MNE's rule. */
    public static boolean isBad(String label) {
        return label.regionMatches(true, 0, "BAD", 0, 3);
    }

    /** Whether a label marks a join, as MNE, EEGLAB and BrainVision do, or spoilt signal. */
    static boolean isBookkeeping(String label) {
        return isBad(label) || label.endsWith("boundary") || label.startsWith("New Segment");
    }
}
