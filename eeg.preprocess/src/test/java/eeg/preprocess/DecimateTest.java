package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Recording;
import eeg.math.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimateTest {
    @ParameterizedTest
    @CsvSource({"160,2", "250,3", "1000,12", "2048,25"})
    void keepsASlowWaveInPlaceAndLetsNoFastOneFoldDown(int rate, int factor) {
        double newRate = (double) rate / factor;
        Matrix both = Made.tone(5, rate, 4 * rate + 1).plus(Made.tone(newRate - 10, rate, 4 * rate + 1));
        Recording run = Made.apply("decimate(80)", Made.run(both, rate));
        assertThat(run.layout().rate()).isEqualTo(newRate);
        Matrix error = Made.samples(run).minus(Made.tone(5, newRate, 4 * rate / factor + 1));
        assertThat(Made.largest(error.columnRange(40, 280))).isLessThan(0.003);
    }

    @Test
    void leavesASlowRecordingAlone() {
        Recording run = Made.run(Made.chirps(2, 100), 159);
        assertThat(Made.apply("decimate(80)", run)).isSameAs(run);
    }
}
