package eeg.testkit;

import eeg.api.stage.TrialTransform;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The {@linkplain StageContract contract} of a {@link TrialTransform}, with what it hands on in training, its follower and its calibration. */
public interface TrialTransformContract extends StageContract {
    @Override
    TrialTransform stage();

    @Override
    @TestFactory
    default Stream<DynamicTest> contract() {
        return Stream.concat(
                new LearnerChecks<>(stage(), new Probes.OfTrialTransform(), layout(), classes()).all(),
                new TransformChecks(stage(), layout(), classes()).all());
    }
}
