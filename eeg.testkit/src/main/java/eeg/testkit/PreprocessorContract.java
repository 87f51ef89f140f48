package eeg.testkit;

import eeg.api.stage.Preprocessor;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The {@linkplain StageContract contract} of a {@link Preprocessor}. It does not look at labels, carries nothing across
 * a gap, and its live form, if it has one, gives the same samples for any block size.
 */
public interface PreprocessorContract extends StageContract {
    @Override
    Preprocessor stage();

    /** Whether one segment's output may depend on the others, as when a recording is whitened by its covariance. */
    default boolean looksAtWholeRecording() {
        return false;
    }

    @Override
    @TestFactory
    default Stream<DynamicTest> contract() {
        return new PreprocessorChecks(stage(), layout()).all(looksAtWholeRecording());
    }
}
