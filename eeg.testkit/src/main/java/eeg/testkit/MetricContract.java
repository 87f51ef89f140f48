package eeg.testkit;

import eeg.api.evaluate.Metric;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What is asked of a {@link Metric}. It rates right decisions above wrong ones, depends neither on their order nor on repeats or threads, and gives a finite value or none where a class is missing or all scores tie. */
public interface MetricContract {
    /** The metric to test, with any settings. */
    Metric metric();

    /** One test for each clause of the contract. */
    @TestFactory
    default Stream<DynamicTest> contract() {
        return new MetricChecks(metric()).all();
    }
}
