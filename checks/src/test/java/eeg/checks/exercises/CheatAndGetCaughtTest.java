package eeg.checks.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import eeg.api.data.Features;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Vectors;
import eeg.testkit.StageContract;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** Exercise 3: a stage that learns from test trials, and its repair. */
class CheatAndGetCaughtTest {

    /** Subtracts the mean of every vector that it has seen so far. */
    record RunningMean(Settings settings) implements FeatureTransform {
        static final Descriptor METHOD = Descriptor.of("class.running-mean", "Cheats", RunningMean::new);

        @Override
        public Fitted fit(Features training, Context context) {
            return restore(
                    State.empty().with("mean", training.matrix().columnMeans()).with("count", training.size()));
        }

        @Override
        public Fitted restore(State state) {
            return new Fitted() {
                private final double[] mean = state.vector("mean");
                private double count = state.number("count");

                @Override
                public double[] apply(double[] features) {
                    Vectors.axpy(1 / ++count, Vectors.minus(features, mean), mean);
                    return Vectors.minus(features, mean);
                }

                @Override
                public State state() {
                    return state;
                }
            };
        }
    }

    /** Subtracts the mean of the training vectors. */
    record TrainingMean(Settings settings) implements FeatureTransform {
        static final Descriptor METHOD = Descriptor.of("class.training-mean", "Centres", TrainingMean::new);

        @Override
        public Fitted fit(Features training, Context context) {
            return restore(State.empty().with("mean", training.matrix().columnMeans()));
        }

        @Override
        public Fitted restore(State state) {
            return new Centred(state);
        }

        private record Centred(State state) implements Fitted {
            @Override
            public double[] apply(double[] features) {
                return Vectors.minus(features, state.vector("mean"));
            }
        }
    }

    /** These stages are not in a jar of their own, so the clause on the service list does not apply. */
    private static List<String> failedClauses(Descriptor method) {
        return StageContract.of(method.defaults().stage())
                .contract()
                .filter(clause -> !clause.getDisplayName().equals("is declared as a service"))
                .filter(clause -> catchThrowable(clause.getExecutable()::execute) != null)
                .map(DynamicTest::getDisplayName)
                .toList();
    }

    @Test
    void theCheatFailsTwoClauses() {
        assertThat(failedClauses(RunningMean.METHOD)).containsExactly("ignores other test trials", "is thread-safe");
    }

    @Test
    void theRepairFailsNone() {
        assertThat(failedClauses(TrainingMean.METHOD)).isEmpty();
    }
}
