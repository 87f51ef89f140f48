package eeg.io.common;

/** The annotations with which MNE marks segments that were laid end to end, and samples that only fill a record. */
public final class BoundaryLabels {
    public static final String BOUNDARY = "EDGE boundary";
    public static final String PADDING = "BAD_ACQ_SKIP";

    private BoundaryLabels() {}
}
