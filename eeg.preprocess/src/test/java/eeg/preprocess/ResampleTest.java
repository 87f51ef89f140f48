package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Recording;
import eeg.math.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResampleTest {
    @ParameterizedTest
    @CsvSource({"1000,100", "160,128", "128,160", "500,256", "173.61,100", "100,1000"})
    void aToneKeepsItsPhaseAndAnOffsetLeavesNoTrace(double from, double to) {
        int samples = (int) (6 * from);
        Matrix output =
                Made.apply("resample(" + to + ")", Made.tone(31, from, samples).map(x -> x + 20_000), from);
        assertThat(output.columns()).isEqualTo((int) Math.ceil(samples * to / from));
        Matrix error = output.map(x -> x - 20_000).minus(Made.tone(31, to, output.columns()));
        assertThat(Made.largest(error.columnRange(0, (int) (5 * to)))).isLessThan(1e-3);
        // At the end the tone has to be guessed, so the error there is of its size, but not of the offset's.
        assertThat(Made.largest(error)).isLessThan(3);
    }

    @ParameterizedTest
    @CsvSource({"51,false,2e-4", "90,false,2e-4", "210,false,2e-4", "51,true,2e-3", "90,true,2e-3"})
    void whatTheNewRateCannotHoldDoesNotAlias(double frequency, boolean causal, double bound) {
        Matrix output = Made.apply("resample(100,causal=" + causal + ")", Made.tone(frequency, 512, 2048), 512);
        assertThat(Made.largest(output.columnRange(50, 350))).isLessThan(bound);
    }

    @Test
    void theCausalFormIsLateByTenSamples() {
        Matrix output = Made.apply("resample(100,causal=true)", Made.tone(13, 400, 800), 400);
        assertThat(Made.largest(output.columnRange(30, 200)
                        .minus(Made.tone(13, 100, 200).columnRange(20, 190))))
                .isLessThan(3e-3);
    }

    @Test
    void theSameRateChangesNothing() {
        Recording run = Made.run(Made.chirps(2, 50), 128);
        assertThat(Resample.to(128).apply(run)).isSameAs(run);
    }

    @Test
    void aSingleSampleIsEnough() {
        assertThat(Made.apply("resample(250)", Matrix.of(new double[][] {{7}}), 100)
                        .row(0))
                .containsExactly(new double[] {7, 7, 7}, within(1e-12));
    }
}
