package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DespikeTest {
    private final double[] clean = rhythmInNoise();

    private static double[] rhythmInNoise() {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, 4000)
                .mapToDouble(t -> 20_000 + 10 * Math.sin(0.3 * t) + 3 * random.nextGaussian())
                .toArray();
    }

    private static double[] despiked(double[] samples) {
        Recording run = Recording.of("r", Layout.eeg(List.of("Cz"), 200), Matrix.ofRows(List.of(samples)), List.of());
        return new Despike().apply(run).segments().get(0).signal().read(0)[0];
    }

    @Test
    void aCleanSignalIsUntouched() {
        assertThat(despiked(clean)).isEqualTo(clean);
    }

    @Test
    void spikesAreReplacedByTheLastGoodSampleInAnyUnit() {
        double[] dirty = clean.clone();
        double[] expected = clean.clone();
        for (int t : new int[] {100, 500, 501, 502, 510, 3999}) {
            dirty[t] += t % 2 == 0 ? 150 : -150;
            expected[t] = expected[t - 1];
        }
        assertThat(despiked(dirty)).isEqualTo(expected);
        assertThat(despiked(Vectors.scaled(dirty, 1e-6))).isEqualTo(Vectors.scaled(expected, 1e-6));
    }

    @Test
    void aNewLevelIsFollowedAfterTheWidth() {
        double[] stepped = IntStream.range(0, 4000)
                .mapToDouble(t -> clean[t] + (t < 1000 ? 0 : 500))
                .toArray();
        double[] result = despiked(stepped);
        assertThat(result[1003]).isEqualTo(clean[999]);
        assertThat(Arrays.copyOfRange(result, 1004, 4000)).isEqualTo(Arrays.copyOfRange(stepped, 1004, 4000));
    }

    @Test
    void aChannelThatWasFlatComesBack() {
        double[] late = clean.clone();
        Arrays.fill(late, 100, 3000, clean[100]);
        assertThat(Arrays.copyOfRange(despiked(late), 3200, 4000)).isEqualTo(Arrays.copyOfRange(late, 3200, 4000));
    }
}
