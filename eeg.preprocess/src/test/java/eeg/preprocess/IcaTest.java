package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IcaTest {
    private static final Layout CAP = Made.layout("Fp1 Fp2 Fz T7 C3 Cz C4 T8 P3 Pz P4 Oz", 100);
    private static final int SAMPLES = 300;

    @Test
    void plantedSourcesAreRecoveredFromMoreChannelsThanThereAreSources() {
        SplittableRandom random = new SplittableRandom(1);
        Matrix sources = Matrix.generate(4, 5000, (i, t) -> switch (i) {
                    case 0 -> Math.sin(0.3 * t);
                    case 1 -> random.nextDouble();
                    default -> Math.pow(random.nextGaussian(), 3);
                })
                .centreRows();
        Matrix mixing = Made.noise(4, 7, random);
        FastIca ica = FastIca.of(mixing.transposeTimes(sources), 20).orElseThrow();
        assertThat(ica.converged()).isTrue();
        Matrix found = ica.unmixing().times(mixing.transposeTimes(sources));
        assertThat(found.rows()).isEqualTo(4);
        for (int i = 0; i < 4; i++) {
            assertThat(bestCosine(found, sources.row(i))).isGreaterThan(0.995);
            assertThat(bestCosine(ica.patterns(), mixing.row(i))).isGreaterThan(0.98);
        }
    }

    private static double bestCosine(Matrix rows, double[] truth) {
        return Arrays.stream(rows.toArray())
                .mapToDouble(row -> Math.abs(Vectors.dot(Vectors.normalized(row), Vectors.normalized(truth))))
                .max()
                .orElseThrow();
    }

    /** A slow wave over the motor cortex, a beta rhythm there and alpha at the rim: each has half an artefact's marks. */
    private static Matrix brain(int trial) {
        double[][] patterns = {
            {0, 0, 1, 1, 4, 6, 4, 1, 1, 2, 1, 0},
            {0, 0, 0, 1, 7, 1, 0, 0, 1, 0, 0, 0},
            {0, 0, 0, 0, 0, 0, 0, 0, 2, 2, 2, 9}
        };
        double[] frequencies = {1.3, 23, 10.1};
        Matrix sources = Matrix.generate(
                3, SAMPLES, (i, t) -> Math.sin(2 * Math.PI * frequencies[i] * t / 100 + trial * (i + 1.0)));
        return Matrix.of(patterns).transposeTimes(sources).centreRows();
    }

    private static Matrix artefacts(int trial) {
        SplittableRandom random = new SplittableRandom(trial);
        double[][] patterns = {{100, 90, 25, 8, 6, 7, 6, 8, 2, 2, 2, 0}, {1, 0, 0, 30, 4, 0, 0, 0, 1, 0, 0, 0}};
        int blink = random.nextInt(30, 270);
        int tension = random.nextInt(200);
        Matrix sources = Matrix.generate(
                2,
                SAMPLES,
                (i, t) -> i == 0
                        ? Math.exp(-Math.pow((t - blink) / 8.0, 2))
                        : random.nextGaussian() * (t > tension && t < tension + 80 ? 1 : 0.1));
        return Matrix.of(patterns).transposeTimes(sources).centreRows();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-6})
    void blinksAndMuscleGoAndTheBrainStays(double unit) {
        Context context = Made.context(new Ica());
        TrialTransform.Fitted fitted = new Ica()
                .fit(Made.trials(CAP, 30, n -> brain(n).plus(artefacts(n)).times(unit)), context);
        Trial unseen = Trial.of(CAP, 0, brain(99).plus(artefacts(99)));
        assertThat(fitted.apply(unseen).data().minus(brain(99)).norm())
                .isLessThan(0.15 * brain(99).norm());
        assertThat(context.notes().toString()).contains("eyes, strongest at Fp1", "muscle, strongest at T7", "rank 5");
    }

    @Test
    void keptChannelsAreCleanedWithTheHelpOfTheOthers() {
        Ica stage = new Ica().with("keep", List.of("C4", "Cz"));
        TrialTransform.Fitted fitted =
                stage.restore(stage.fit(Made.trials(CAP, 30, n -> brain(n).plus(artefacts(n))), Made.context(stage))
                        .state());
        Trial cleaned = fitted.apply(Trial.of(CAP, 0, brain(99).plus(artefacts(99))));
        assertThat(cleaned.layout().names()).containsExactly("C4", "Cz");
        assertThat(cleaned.data().minus(brain(99).selectRows(6, 5)).norm())
                .isLessThan(0.3 * artefacts(99).selectRows(6, 5).norm());
    }

    @Test
    void cleanTrialsStayAsTheyAre() {
        Trials trials = Made.trials(CAP, 30, IcaTest::brain);
        Context context = Made.context(new Ica());
        assertThat(new Ica().fit(trials, context).apply(trials.get(0)).data()).isEqualTo(brain(0));
        assertThat(context.notes().toString()).contains("removed nothing");
    }

    @Test
    void withoutPositionsItSaysWhatItCannotTell() {
        Context context = Made.context(new Ica());
        new Ica().fit(Made.trials(Made.numbered(12, 100), 10, IcaTest::artefacts), context);
        assertThat(context.notes().toString()).contains("cannot tell eye", "cannot tell muscle", "removed nothing");
    }
}
