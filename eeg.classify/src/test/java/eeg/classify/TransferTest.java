package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.data.Origin;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Seed;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransferTest {
    private static final int DIMENSIONS = 30;

    private final Random random = new Random(1);

    /** The classes lie apart along the first feature in everybody, and along the second in the subject "me" alone. */
    private Features people(int others, int own) {
        int[] labels = IntStream.range(0, others + own).map(i -> i % 2).toArray();
        Matrix matrix = Matrix.generate(
                labels.length,
                DIMENSIONS,
                (i, j) -> random.nextGaussian() + (j == 0 || (j == 1 && i >= others) ? 2 * labels[i] - 1 : 0));
        List<Origin> origins = IntStream.range(0, labels.length)
                .mapToObj(i -> i < others ? new Origin("S" + i % 7, "", 0, false) : new Origin("me", "", 0, true))
                .toList();
        return Features.of(matrix, Labels.of(List.of("a", "b"), labels).from(origins));
    }

    private static Features rows(Features all, int from, int to) {
        return Features.of(
                all.matrix().rowRange(from, to),
                all.labels().select(IntStream.range(from, to).toArray()));
    }

    private static Classifier.Fitted fit(Classifier stage, Features training) {
        return stage.fit(training, Context.of(stage, new Seed(0)));
    }

    private static double[] weights(Classifier.Fitted fitted) {
        Matrix rows = fitted.state().matrix("weights");
        return Vectors.minus(rows.row(1), rows.row(0));
    }

    @Test
    void isLogisticOnOnePersonAndOnAPopulation() {
        Features own = people(0, 40);
        Features others = people(200, 0);

        assertThat(weights(fit(new Transfer(), own))).isEqualTo(weights(fit(new Logistic(), own)));
        assertThat(weights(fit(new Transfer(), others))).isEqualTo(weights(fit(new Logistic().c(0.05), others)));
    }

    @Test
    void theGradientOfItsObjectiveVanishes() {
        Features all = people(200, 10);
        Classifier.Fitted fitted = fit(new Transfer(), all);
        double[] gradient = Vectors.minus(weights(fitted), weights(fit(new Logistic().c(0.05), rows(all, 0, 200))));
        assertThat(Vectors.norm(gradient)).isGreaterThan(0.1);

        for (int i = 200; i < 210; i++) {
            double[] x = all.matrix().row(i);
            Vectors.axpy(0.1 * (fitted.scores(x)[1] - all.labels().get(i)), x, gradient);
        }
        assertThat(Vectors.norm(gradient)).isLessThan(1e-5);
    }

    @Test
    void calibratingASavedPopulationIsTheSameFit() {
        Features all = people(200, 10);
        Transfer stage = new Transfer();
        Classifier.Fitted saved = stage.restore(fit(stage, rows(all, 0, 200)).state());

        assertThat(weights(saved.calibrated(rows(all, 200, 210), Context.of(stage, new Seed(0)))
                        .orElseThrow()))
                .isEqualTo(weights(fit(stage, all)));
    }

    @Test
    void beatsTheOthersAloneAndTheSubjectAlone() {
        Features all = people(400, 20);
        Features test = people(0, 2000);
        ToDoubleFunction<Features> accuracy = training -> {
            Classifier.Fitted fitted = fit(new Transfer(), training);
            return IntStream.range(0, test.size())
                            .filter(i ->
                                    Vectors.argMax(fitted.scores(test.matrix().row(i)))
                                            == test.labels().get(i))
                            .count()
                    / 2000.0;
        };

        assertThat(accuracy.applyAsDouble(all))
                .isGreaterThan(accuracy.applyAsDouble(rows(all, 0, 400)) + 0.01)
                .isGreaterThan(accuracy.applyAsDouble(rows(all, 400, 420)) + 0.01);
    }
}
