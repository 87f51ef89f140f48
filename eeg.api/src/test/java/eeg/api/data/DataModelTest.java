package eeg.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.math.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DataModelTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private Matrix noise(int rows, int columns) {
        return Matrix.generate(rows, columns, (i, j) -> 5 + random.nextGaussian());
    }

    @Test
    void channelNamesMatchWithoutTheirDecoration() {
        Layout layout = Layout.eeg(List.of("C3..", "EEG Cz-Ref", "EEG:C4", "EEG 1", "EOG 1"), 100);
        assertThat(layout.rowsOf(List.of("c4", "C3", "CZ", "eog 1"))).containsExactly(2, 0, 1, 4);
        assertThat(layout.find("EMG 1")).isEmpty();
        assertThatThrownBy(() -> layout.find("1")).hasMessageContaining("EEG 1, EOG 1");
        assertThatThrownBy(() -> layout.rowsOf(List.of("C33"))).hasMessageContaining("Did you mean 'C3'?");
    }

    @Test
    void classesKeepTheUsersText() {
        Classes classes = Classes.parse("S  1=left, \"a,b=c\"=left, T2==1+1,=x");
        assertThat(classes.names()).containsExactly("left", "=1+1", "=x");
        assertThat(classes.indexOf("S 1")).hasValue(0);
        assertThat(classes.indexOf("a,b=c")).hasValue(0);
        assertThat(classes.indexOf("T0")).isEmpty();
        assertThatThrownBy(() -> Classes.parse("T1=x,T2=x")).hasMessageContaining("at least two");
        assertThatThrownBy(() -> Classes.parse("T1=x,T1=y")).hasMessageContaining("twice");
    }

    @Test
    void aLazyProjectionHasTheCovarianceOfItsSamples() {
        Matrix data = noise(4, 50);
        Matrix first = noise(3, 4);
        Matrix second = noise(2, 3);
        Trial trial = Trial.of(Layout.eeg(List.of("a", "b", "c", "d"), 10), 0, data)
                .project(Layout.eeg(List.of("x", "y", "z"), 10), first)
                .project(Layout.eeg(List.of("u", "v"), 10), second);
        Matrix expected = second.times(first.times(data));
        assertThat(trial.data().minus(expected).norm()).isLessThan(1e-12 * expected.norm());
        assertThat(trial.covariance().minus(expected.covariance()).norm())
                .isLessThan(1e-10 * trial.covariance().norm());
    }

    /** A signal that is read in pairs of channels, as a long one is. */
    private record InPairs(int channels, int samples, Function<int[], double[][]> reader) implements Signal {
        @Override
        public double[][] read(int... wanted) {
            return reader.apply(wanted);
        }

        @Override
        public List<int[]> batches() {
            return List.of(new int[] {0, 1}, IntStream.range(2, channels).toArray());
        }
    }

    @Test
    void aLongSignalIsMixedInBatches() {
        int samples = 100;
        Signal levels = new InPairs(3, samples, wanted -> {
            assertThat(wanted).hasSizeLessThan(3);
            double[][] rows = new double[wanted.length][samples];
            IntStream.range(0, wanted.length).forEach(i -> Arrays.fill(rows[i], wanted[i] + 1));
            return rows;
        });
        assertThat(levels.mix(Matrix.of(new double[][] {{100, 10, 1}})).read(0)[0][samples - 1])
                .isEqualTo(123);
    }

    @Test
    void windowsOfALongMixtureReadEachChannelOnce() {
        AtomicInteger read = new AtomicInteger();
        int samples = 100;
        Signal ramps = new InPairs(3, samples, wanted -> {
            read.addAndGet(wanted.length);
            double[][] rows = new double[wanted.length][samples];
            IntStream.range(0, wanted.length).forEach(i -> Arrays.setAll(rows[i], t -> 0.1 * t * (wanted[i] + 1)));
            return rows;
        });
        Signal mixed = ramps.mix(noise(3, 3));
        List<Matrix> windows = mixed.windows(new int[] {7, samples - 5}, 5);
        assertThat(read).hasValue(3);
        assertThat(windows.get(1).row(2)).isEqualTo(Arrays.copyOfRange(mixed.read(2)[0], samples - 5, samples));
        assertThatThrownBy(() -> mixed.windows(new int[] {samples - 4}, 5))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aClassMatchesAnAccentInEitherEncoding() {
        assertThat(Classes.parse("F\u00fc\u00dfe,Hand").indexOf("Fu\u0308\u00dfe"))
                .hasValue(0);
    }
}
