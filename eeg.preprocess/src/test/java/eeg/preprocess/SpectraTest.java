package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Note;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.math.Matrix;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectraTest {
    /** SciPy's csd, summed over each band: at an even and an odd window, and on a trial shorter than the window. */
    @ParameterizedTest
    @CsvSource({
        "100,330,-0.687499260729,-0.756943588416,0.015770215572,-0.040000802545,-2.431596914321,-0.061574500232",
        "125,330,-0.714384612609,-4.258758731569,-0.107201906548,0.077046578614,-0.617956531628,-0.168813192378",
        "100,60,-0.294028288931,-1.444983720704,-0.040566722986,0.08230021963,-2.807710068843,-0.058421346333"
    })
    void agreesWithSciPy(
            double rate,
            int samples,
            double first,
            double second,
            double real,
            double imaginary,
            double upper,
            double lag) {
        Trial trial = Trial.of(Made.numbered(2, rate), 0, Made.chirps(2, samples));
        List<String> bands = List.of("0-13", "13-30");
        double[] cross = new CrossSpectra().with("bands", bands).apply(trial);
        assertThat(new double[] {cross[0], cross[1], cross[2], cross[3], cross[5], cross[7]})
                .containsExactly(new double[] {first, second, real, imaginary, upper, lag}, within(1e-9));
        assertThat(new BandPower().with("bands", bands).apply(trial))
                .containsExactly(new double[] {first, second, cross[4], upper}, within(1e-9));
    }

    @Test
    void impossibleBandsGetARemedy() {
        Trial trial = Trial.of(Made.numbered(1, 50), 0, Made.chirps(1, 100));
        assertThatThrownBy(() -> new BandPower().apply(trial)).hasMessageContaining("below 25 Hz");
        assertThatThrownBy(
                        () -> new BandPower().with("bands", List.of("8.2-8.4")).apply(trial))
                .hasMessageContaining("lengthen the window");
        assertThatThrownBy(() -> Made.stage("bandpower(13-8)")).hasMessageContaining("low-high");
    }

    @ParameterizedTest
    @CsvSource({"10,8-12 Hz", "22,20-24 Hz"})
    void theBandThatHoldsTheDifferenceIsSelected(double frequency, String band) {
        SplittableRandom random = new SplittableRandom(1);
        Trials trials = Made.trials(Made.numbered(3, 100), 40, n -> {
            Matrix rhythm = Made.tone(frequency, 100, 300).times(n % 2 == 0 ? 0.9 : 0.1);
            Matrix louder = Made.tone(30, 100, 300).times(random.nextDouble(5));
            return Made.noise(3, 300, random).plus(Matrix.stack(List.of(rhythm, louder, Matrix.zeros(1, 300))));
        });
        Context context = Made.context(new SelectBand());
        Trial filtered = new SelectBand().fit(trials, context).apply(trials.get(0));
        assertThat(context.notes()).extracting(Note::message).containsExactly("chose " + band);
        assertThat(filtered.data())
                .isEqualTo(Made.apply(
                        "bandpass(" + (frequency - 2) + "," + (frequency + 2) + ")",
                        trials.get(0).data(),
                        100));
    }
}
