package eeg.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.math.Matrix;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassSpectraTest {
    /** Two seconds of faint noise, and at Oz in the first class a wave of 10 Hz and 3 µV. */
    private static Trials trials(String... classes) {
        Random random = new Random(1);
        Layout layout = Layout.eeg(List.of("Cz", "Oz"), 100);
        List<Trial> trials = IntStream.range(0, 8)
                .mapToObj(n -> Matrix.generate(
                        2,
                        200,
                        (i, t) -> 1e-4 * random.nextGaussian()
                                + (i == 1 && n % 2 == 0 ? 3 * Math.sin(0.2 * Math.PI * t + n) : 0)))
                .map(data -> Trial.of(layout, 0, data))
                .toList();
        return Trials.of(trials, Labels.of(List.of(classes), 0, 1, 0, 1, 0, 1, 0, 1));
    }

    @Test
    void showsTheRespondingChannelWithTheDensityOfItsWave() {
        // A power of 4.5 µV² over the Hann window's 0.75 Hz is 6 µV²/Hz, or 7.782 dB.
        assertThat(ClassSpectra.of(trials("10Hz", "rest")).orElseThrow().toLine())
                .contains("\"row\":\"Oz\"", "\"stimuli\":[10.0,0.0]", ",7.782,");
    }

    @Test
    void thereAreNoneWithoutFrequencies() {
        assertThat(ClassSpectra.of(trials("left", "right"))).isEmpty();
    }
}
