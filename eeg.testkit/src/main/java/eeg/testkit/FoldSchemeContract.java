package eeg.testkit;

import eeg.api.evaluate.FoldScheme;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What is asked of a {@link FoldScheme}. No fold tests what it trains on or divides a group, no trial is tested twice, and the folds depend on the trials and the seed alone. The made-up subject has two sessions of two runs each, and the last run is its test part. */
public interface FoldSchemeContract {
    /** The fold scheme to test, with any settings. */
    FoldScheme scheme();

    /** One test for each clause of the contract. */
    @TestFactory
    default Stream<DynamicTest> contract() {
        return new FoldSchemeChecks(scheme()).all();
    }
}
