package eeg.testkit;

import eeg.api.stage.FeatureMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The {@linkplain StageContract contract} of a {@link FeatureMap}, which includes features that fit their kind. */
public interface FeatureMapContract extends StageContract {
    @Override
    FeatureMap stage();

    @Override
    @TestFactory
    default Stream<DynamicTest> contract() {
        return Stream.concat(
                new LearnerChecks<>(stage(), new Probes.OfFeatureMap(), layout(), classes()).all(),
                new HeldOutChecks(stage(), layout(), classes()).all());
    }
}
