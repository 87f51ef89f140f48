package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Labels;
import eeg.api.stage.Classifier;
import eeg.math.Matrix;
import java.util.List;
import org.junit.jupiter.api.Test;

class MdmTest {
    /** Diagonal covariances with these log variances on the first of two channels; the first three are class a. */
    private static Features covariances(double... logs) {
        Matrix rows = Matrix.generate(logs.length, 4, (i, j) -> j == 0 ? Math.exp(logs[i]) : j == 3 ? 1 : 0);
        return Features.of(rows, Labels.of(List.of("a", "b"), 0, 0, 0, 1, 1), Features.Kind.COVARIANCE);
    }

    @Test
    void measuresFromGeometricMeans() {
        Classifier.Fitted fitted = Clouds.fit(new Mdm(), covariances(-1, 0, 1, 1, 3));
        double[] trial = {Math.exp(0.5), 0, 0, 1};
        assertThat(fitted.scores(trial)[0]).isCloseTo(1 / (1 + Math.exp(0.25 - 2.25)), within(1e-6));
        assertThat(new Mdm().restore(fitted.state()).scores(trial)).containsExactly(fitted.scores(trial));
    }

    @Test
    void theMedianResistsASpoiltTrial() {
        Features training = covariances(-0.1, 0, 12, 1.9, 2.1);
        double[] trial = {1, 0, 0, 1};
        assertThat(Clouds.fit(new Mdm(), training).scores(trial)[0]).isLessThan(0.1);
        assertThat(Clouds.fit(new Mdm().with("mean", "median"), training).scores(trial)[0])
                .isGreaterThan(0.9);
    }

    @Test
    void asksForCovariances() {
        assertThatThrownBy(() -> Clouds.fit(new Mdm(), Clouds.formula(10, 4, 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("covariance | mdm");
    }
}
