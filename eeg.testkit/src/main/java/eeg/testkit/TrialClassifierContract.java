package eeg.testkit;

import eeg.api.stage.TrialClassifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The {@linkplain StageContract contract} of a {@link TrialClassifier}: that of a feature map, a score for each class,
 * and telling apart classes that lie far apart. The made-up trials last 1.5 s. Their classes differ in power, in a slow
 * wave and, where the names are such as "13Hz", in a response to that flicker.
 */
public interface TrialClassifierContract extends FeatureMapContract {
    @Override
    TrialClassifier stage();

    /** Whether the stage was trained elsewhere, and so cannot know the made-up classes. */
    default boolean isPretrained() {
        return false;
    }

    @Override
    @TestFactory
    default Stream<DynamicTest> contract() {
        // A template needs many trials, to average away the rhythm that is not locked to the event.
        LearnerChecks<?, ?> checks = new LearnerChecks<>(stage(), new Probes.OfTrialClassifier(), layout(), classes());
        return Stream.of(
                        checks.all(),
                        new HeldOutChecks(stage(), layout(), classes()).all(),
                        Stream.of(Clause.of("tells easy classes apart", () -> checks.classifies(60)))
                                .filter(clause -> !isPretrained()))
                .flatMap(clauses -> clauses);
    }
}
