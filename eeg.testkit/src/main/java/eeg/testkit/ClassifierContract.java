package eeg.testkit;

import eeg.api.data.Features;
import eeg.api.stage.Classifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The {@linkplain StageContract contract} of a {@link Classifier}, which includes a score for each of any number of
 * classes, and telling apart classes that lie far apart.
 */
public interface ClassifierContract extends StageContract {
    @Override
    Classifier stage();

    /** The kind of features to test with. */
    default Features.Kind input() {
        return Features.Kind.VALUES;
    }

    @Override
    @TestFactory
    default Stream<DynamicTest> contract() {
        LearnerChecks<?, ?> checks =
                new LearnerChecks<>(stage(), new Probes.OfClassifier(input()), layout(), classes());
        return Stream.concat(
                checks.all(), Stream.of(Clause.of("tells easy classes apart", () -> checks.classifies(10))));
    }
}
