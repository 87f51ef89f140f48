package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.math.Matrix;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogisticTest {
    @ParameterizedTest
    @CsvSource({
        "31, 4, 2, 1, 0.85411468",
        "31, 4, 3, 0.05, 0.32031731",
        "36, 2080, 2, 1, 0.53192087",
        "20, 90, 4, 10, 0.08461365",
        "300, 400, 2, 1, 0.54076087"
    })
    void givesTheProbabilityOfScikitLearn(int trials, int features, int classes, double c, double first) {
        Context context = Clouds.context(new Logistic());
        Classifier.Fitted fitted = new Logistic().c(c).fit(Clouds.formula(trials, features, classes), context);
        assertThat(fitted.scores(Clouds.probe(features))[0]).isCloseTo(first, within(1e-4));
        assertThat(context.notes()).isEmpty();
    }

    @Test
    void theInterceptIsNotPenalized() {
        Features data = Features.of(Matrix.zeros(4, 2), Labels.of(List.of("a", "b"), 0, 0, 0, 1));
        assertThat(Clouds.fit(new Logistic().c(1e-3), data).scores(new double[2])[0])
                .isCloseTo(0.75, within(1e-6));
    }

    @Test
    void convergesOnFeaturesOfVeryDifferentSize() {
        Features plain = Clouds.formula(80, 7, 2);
        double[] sizes = {1e-3, 1, 1e3, 1e6, 1, 10, 1e4};
        Matrix mixed = plain.matrix().times(Matrix.diagonal(sizes));
        Context context = Clouds.context(new Logistic());
        Classifier.Fitted fitted = new Logistic().c(1e12).fit(Features.of(mixed, plain.labels()), context);
        assertThat(fitted.scores(mixed.row(0)))
                .containsExactly(
                        Clouds.fit(new Logistic().c(1e12), plain)
                                .scores(plain.matrix().row(0)),
                        within(1e-5));
        assertThat(context.notes()).isEmpty();
    }
}
