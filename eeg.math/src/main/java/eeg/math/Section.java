package eeg.math;

/** A second-order section: gain · (1 + b1/z + b2/z²) / (1 + a1/z + a2/z²). */
record Section(double gain, double b1, double b2, double a1, double a2) {
    /** The digital form of (n2·s² + n1·s + n0) / (s² + d1·s + d0), with s = (z − 1) / (z + 1). */
    static Section bilinear(double n2, double n1, double n0, double d1, double d0) {
        double b0 = n2 + n1 + n0;
        double a0 = 1 + d1 + d0;
        return new Section(b0 / a0, 2 * (n0 - n2) / b0, (n2 - n1 + n0) / b0, 2 * (d0 - 1) / a0, (1 - d1 + d0) / a0);
    }

    /** What a constant input of 1 gives in the end, the gain aside. */
    double steadyRatio() {
        return (1 + b1 + b2) / (1 + a1 + a2);
    }

    /** Whether the zeros are those of a band-pass: one at each end of the spectrum. */
    boolean isBand() {
        return b1 == 0 && b2 == -1;
    }
}
