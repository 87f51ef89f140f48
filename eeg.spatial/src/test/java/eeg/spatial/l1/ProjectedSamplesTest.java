package eeg.spatial.l1;

import static eeg.spatial.Planted.noise;
import static eeg.spatial.Planted.rhythms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import eeg.math.Vectors;
import eeg.spatial.filter.Samples;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProjectedSamplesTest {
    @Test
    void flippedSamplesKeepTheGradientExact() {
        Samples samples = Samples.perTrial(rhythms(3, 5, 300, 3).list());
        double[] w = noise(1, 1, 5).row(0);
        double[] d = Vectors.minus(noise(2, 1, 5).row(0), w);
        for (boolean stopAtZero : new boolean[] {false, true}) {
            Candidates candidates = new Candidates(w, d, new double[] {0.05, 3}, stopAtZero);
            for (int i = 0; i < 2; i++) {
                double[] expected = Vectors.plus(w, Vectors.scaled(d, candidates.steps()[i]));
                Arrays.setAll(expected, j -> stopAtZero && expected[j] * w[j] < 0 ? 0 : expected[j]);
                assertThat(candidates.filter(i)).containsExactly(expected, within(1e-12));
                ProjectedSamples moved = new ProjectedSamples(samples, w);
                moved.norms(candidates, i == 0);
                moved.take(candidates, i, 0.5);
                ProjectedSamples fresh = new ProjectedSamples(samples, Vectors.scaled(expected, 0.5));
                assertThat(moved.norm()).isCloseTo(fresh.norm(), within(1e-9));
                assertThat(moved.gradient()).containsExactly(fresh.gradient(), within(1e-12));
            }
            assertThat(candidates.correction(1).isZero()).isEqualTo(!stopAtZero);
        }
    }

    @Test
    void aStepListsTheSignsThatItFlips() {
        SplittableRandom random = new SplittableRandom(1);
        for (int n : new int[] {0, 1, 2, 3, 5, 8, 37, 513, 1100}) {
            double[] a = random.doubles(n, -1, 1).toArray();
            double[] d = random.doubles(n, -1, 1).toArray();
            double[] moved = a.clone();
            int[] flipped = new int[n];
            int count = ProjectedSamples.move(moved, d, 0.5, 2, flipped);
            assertArrayEquals(Vectors.plus(Vectors.scaled(a, 2), d), moved, 1e-14);
            assertArrayEquals(
                    IntStream.range(0, n).filter(i -> a[i] * moved[i] < 0).toArray(), Arrays.copyOf(flipped, count));
        }
    }
}
