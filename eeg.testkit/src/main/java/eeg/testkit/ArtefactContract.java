package eeg.testkit;

import eeg.api.data.Layout;
import eeg.api.evaluate.Artefact;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What is asked of an {@link Artefact}. It changes samples and nothing else, takes all randomness from the generator that it is given, and copes with flawed channels and very short stretches. */
public interface ArtefactContract {
    /** The artefact to test, with any settings. */
    Artefact artefact();

    /** The channels and rate of the made-up data. Override this if the artefact needs others. */
    default Layout layout() {
        return Sample.USUAL_LAYOUT;
    }

    /** One test for each clause of the contract. */
    @TestFactory
    default Stream<DynamicTest> contract() {
        return new ArtefactChecks(artefact(), layout()).all();
    }
}
