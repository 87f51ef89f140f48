package eeg.testkit;

import eeg.api.data.Features;
import eeg.api.stage.FeatureTransform;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The {@linkplain StageContract contract} of a {@link FeatureTransform}. */
public interface FeatureTransformContract extends StageContract {
    @Override
    FeatureTransform stage();

    /** The kind of features to test with. */
    default Features.Kind input() {
        return Features.Kind.VALUES;
    }

    @Override
    @TestFactory
    default Stream<DynamicTest> contract() {
        return new LearnerChecks<>(stage(), new Probes.OfFeatureTransform(input()), layout(), classes()).all();
    }
}
