package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.stage.Context;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LbfgsTest {
    private final Context context = Clouds.context(new Logistic());

    /** Rosenbrock's curved valley, whose minimum is at (1, 1). Steepest descent needs thousands of steps in it. */
    private static Lbfgs.Objective valley(double scale) {
        return (p, gradient) -> {
            double off = p[1] - p[0] * p[0];
            gradient[0] = scale * (-400 * p[0] * off - 2 * (1 - p[0]));
            gradient[1] = scale * 200 * off;
            return scale * (100 * off * off + (1 - p[0]) * (1 - p[0]));
        };
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void followsACurvedValleyInFewStepsAtAnyScale(double scale) {
        assertThat(Lbfgs.minimize(valley(scale), new double[] {-1.2, 1}, 1e-9, 70, context))
                .containsExactly(new double[] {1, 1}, within(1e-5));
        assertThat(context.notes()).isEmpty();
    }

    @Test
    void learnsCurvaturesThatDifferAThousandfold() {
        Lbfgs.Objective bowl = (p, gradient) -> {
            double value = 0;
            for (int i = 0; i < p.length; i++) {
                gradient[i] = Math.pow(1000, i / 7.0) * (p[i] - 1);
                value += gradient[i] * (p[i] - 1) / 2;
            }
            return value;
        };
        double[] ones = new double[8];
        Arrays.fill(ones, 1);
        assertThat(Lbfgs.minimize(bowl, new double[8], 1e-9, 80, context)).containsExactly(ones, within(1e-5));
        assertThat(context.notes()).isEmpty();
    }

    @Test
    void saysWhenItRunsOutOfIterations() {
        Lbfgs.minimize(valley(1), new double[] {-1.2, 1}, 1e-9, 3, context);
        assertThat(context.notes().toString()).contains("stopped after 3 iterations");
    }
}
