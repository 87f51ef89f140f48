package eeg.preprocess;

/** How a filter in time is computed. */
enum FilterMethod {
    /** {@link #IIR}, but {@link #FFT} on a segment shorter than three periods of the low edge. */
    AUTO,
    /** Recursive second-order sections, run forward and backward unless the filter is causal. */
    IIR,
    /** A Hamming-windowed sinc without delay. */
    FIR,
    /** Zeroes the Fourier coefficients outside the band. */
    FFT
}
