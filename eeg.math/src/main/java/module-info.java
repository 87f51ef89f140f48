import org.jspecify.annotations.NullMarked;

/** Matrices, kernels and decompositions. Knows nothing of EEG. */
@NullMarked
module eeg.math {
    requires static transitive org.jspecify;
    requires ojalgo;

    exports eeg.math;
}
