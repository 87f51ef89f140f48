package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.math.Eigen;
import eeg.math.Matrix;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlignTest {
    private static final Matrix SOURCES = Made.noise(4, 8000, new SplittableRandom(1));
    private static final Matrix MIXING =
            Matrix.of(new double[][] {{9, 3, 1, 0}, {3, 20, 2, 1}, {1, 2, 5, 2}, {0, 1, 2, 2}});
    private static final Matrix MIXED = MIXING.times(SOURCES);

    private static double error(Matrix aligned, Matrix expected) {
        return aligned.minus(expected).norm() / expected.norm();
    }

    @Test
    void aSymmetricMixingIsUndoneInAnyUnit() {
        Recording aligned = new Align().apply(Made.run(MIXED, 100));
        assertThat(error(Made.samples(aligned), SOURCES)).isLessThan(0.03);
        assertThat(error(Made.apply("align", MIXED.times(1e-6), 100), Made.samples(aligned)))
                .isLessThan(1e-9);
        assertThat(aligned.notes().toString()).contains("whole recording");
    }

    @Test
    void anArtefactDoesNotRuleTheMean() {
        // It makes the variance of the channel over a hundred times what it was.
        Matrix spoilt = Matrix.generate(4, 8000, (i, t) -> MIXED.get(i, t) + (i == 0 && t == 10 ? 10_000 : 0));
        assertThat(error(Made.apply("align", spoilt, 100).columnRange(400, 8000), SOURCES.columnRange(400, 8000)))
                .isLessThan(0.12);
    }

    @Test
    void aSilentStretchIsIgnored() {
        Matrix paused = Matrix.join(List.of(MIXED, Matrix.generate(4, 2000, (i, t) -> 0.1)));
        assertThat(error(Made.apply("align", paused, 100).columnRange(0, 8000), SOURCES))
                .isLessThan(0.03);
    }

    @Test
    void theAverageReferenceStaysAndIsNotBlownUp() {
        Matrix covariance = Made.samples(new Align().apply(new Car().apply(Made.run(MIXED, 100))))
                .covariance();
        assertThat(Eigen.symmetricValues(covariance)).containsExactly(new double[] {1, 1, 1, 0}, within(0.03));
    }

    @Test
    void readyCutTrialsShareOneWhiteningButOneAloneIsRefused() {
        List<Matrix> trials = IntStream.range(0, 160)
                .mapToObj(n -> MIXED.columnRange(50 * n, 50 * n + 50).times(n % 2 == 0 ? 2 : 0.5))
                .toList();
        Layout layout = Made.numbered(4, 100);
        Recording aligned = new Align().apply(Recording.ofTrials("run", layout, trials, Collections.nCopies(160, "a")));
        assertThat(error(Made.samples(aligned), SOURCES.columnRange(0, 50).times(2)))
                .isLessThan(0.2);
        assertThatThrownBy(() ->
                        new Align().apply(Recording.ofTrials("run", layout, List.of(trials.get(0)), List.of("a"))))
                .hasMessageContaining("whole runs");
    }

    @Test
    void aReadyCutTrialCountsWhole() {
        // Nearly all the power lies behind the first 4 seconds.
        List<Matrix> trials = IntStream.range(0, 10)
                .mapToObj(n -> Matrix.generate(4, 450, (i, t) -> MIXED.get(i, 450 * n + t) * (t < 400 ? 1 : 10)))
                .toList();
        Recording run = Recording.ofTrials("run", Made.numbered(4, 100), trials, Collections.nCopies(10, "a"));
        assertThat(Made.samples(new Align().apply(run)).covariance().trace()).isBetween(3.0, 5.5);
    }
}
