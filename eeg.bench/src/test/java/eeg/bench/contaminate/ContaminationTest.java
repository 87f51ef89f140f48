package eeg.bench.contaminate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Channel;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.api.stage.Seed;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContaminationTest {
    private static final Layout LAYOUT = Layout.eeg(List.of("Fp1", "Cz", "Oz"), 100);

    /** Channels of mean 10 and standard deviations 1, 2 and 3. */
    private static final List<Trial> CLEAN = clean();

    private static final List<Trial> BLANK = Collections.nCopies(100, Trial.of(LAYOUT, 0, Matrix.zeros(3, 200)));

    private static List<Trial> clean() {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() ->
                        Trial.of(LAYOUT, 0, Matrix.generate(3, 200, (c, t) -> 10 + (c + 1) * random.nextGaussian())))
                .limit(100)
                .toList();
    }

    private static double[] added(String text, int channel) {
        return Contamination.parse(text).apply(BLANK, CLEAN, new Seed(1)).stream()
                .flatMapToDouble(trial -> Arrays.stream(trial.data().row(channel)))
                .filter(value -> value != 0)
                .toArray();
    }

    @Test
    void gaussianOutliersHaveTheShiftedMeanAndTheCleanSpread() {
        double[] outliers = added("gaussian(0.2,shift=3)", 1);
        assertThat(outliers).hasSize(4000);
        assertThat(Vectors.mean(outliers)).isCloseTo(10 + 3 * 2, within(0.15));
        assertThat(Vectors.variance(outliers)).isCloseTo(4, within(0.3));
        assertThat(added("gaussian(0.05,shift=10,per=trial)", 0)).hasSize(5);
    }

    @Test
    void popsAreRareAndGoBothWays() {
        double[] pops = added("pops(rate=0.01)", 2);
        assertThat(pops.length).isBetween(160, 240);
        assertThat(Arrays.stream(pops)).allMatch(pop -> Math.abs(Math.abs(pop) - 60) < 1);
        assertThat(Math.abs(Vectors.mean(pops))).isLessThan(12);
    }

    @Test
    void burstsHitTheirShareOfTrialsAndLeaveTheRestAsTheyAre() {
        double[] noise = added("bursts", 1);
        assertThat(noise).hasSize(20 * 25);
        assertThat(Math.sqrt(Vectors.variance(noise))).isCloseTo(10, within(1.0));
        assertThat(Contamination.parse("bursts").apply(CLEAN, CLEAN, new Seed(1)))
                .filteredOn(CLEAN::contains)
                .hasSize(80);
    }

    @Test
    void blinksFadeFromTheForehead() {
        double[] peaks = IntStream.range(0, 3)
                .mapToDouble(c -> Arrays.stream(added("blinks", c)).max().orElseThrow())
                .toArray();
        assertThat(peaks[0]).isBetween(80.0, 200.0);
        assertThat(peaks[1]).isBetween(peaks[0] / 10, peaks[0] / 3);
        assertThat(peaks[2]).isLessThan(peaks[1] / 3);
    }

    @Test
    void aRawRecordingKeepsItsOtherChannelsAndItsLength() {
        Layout mixed = Layout.of(List.of(Channel.of("Status", Channel.Type.STATUS, ""), Channel.eeg("Cz")), 100);
        Matrix data = Matrix.generate(2, 1001, (c, t) -> t % 2);
        Recording run = Recording.of("r", mixed, data, List.of());
        Matrix dirty = Contamination.parse("pops(0.1)")
                .apply(List.of(run), new Seed(1))
                .get(0)
                .segments()
                .get(0)
                .signal()
                .toMatrix();
        assertThat(dirty.row(0)).isEqualTo(data.row(0));
        assertThat(Arrays.stream(dirty.minus(data).row(1)).filter(d -> d != 0).count())
                .isBetween(100L, 101L);
    }

    @Test
    void wrongTextIsRefused() {
        assertThatThrownBy(() -> Contamination.parse("pop")).hasMessageContaining("Did you mean 'pops'?");
        assertThatThrownBy(() -> Contamination.parse("pops(rate=2)")).hasMessageContaining("at most 1");
        assertThatThrownBy(() -> Contamination.parse("pops(rate={0.1,0.2})")).hasMessageContaining("one value");
    }
}
