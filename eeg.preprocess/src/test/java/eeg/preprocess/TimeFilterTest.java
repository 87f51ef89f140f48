package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeFilterTest {
    private static final Matrix CHIRP = Made.chirps(2, 1000).selectRows(1);

    /** SciPy's sosfiltfilt, and filtfilt with iirnotch; for fir, MNE's filter_data. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "lowpass(20); 0.769143947724; 0.421868198319; -1.310914661504",
                "highpass(5,order=3); 0.389008948094; 0.786239304684; 0.094584427738",
                "notch(12); 0.653521009301; 0.771812745262; -1.21796766011",
                "bandpass(8,30,method=fir); 0.4115771631979; 0.7841485463374; 0"
            })
    void agreesWithOthers(String stage, double second, double middle, double last) {
        double[] row = Made.apply(stage, CHIRP, 100).row(0);
        assertThat(new double[] {row[1], row[500], row[999]})
                .containsExactly(new double[] {second, middle, last}, within(1e-9));
    }

    /** NumPy's rfft and irfft, at an even and an odd length. */
    @ParameterizedTest
    @CsvSource({"50,-0.032086980803,-0.158276015656", "51,-0.006597311518,-0.117046919306"})
    void autoZeroesBinsOnAShortSegmentAndSaysSo(int samples, double first, double third) {
        Recording filtered = Made.apply("bandpass(0.5,7)", Made.run(CHIRP.columnRange(0, samples), 100));
        assertThat(Made.samples(filtered).get(0, 0)).isCloseTo(first, within(1e-9));
        assertThat(Made.samples(filtered).get(0, 2)).isCloseTo(third, within(1e-9));
        assertThat(filtered.notes().toString()).contains("fft");
    }

    @Test
    void autoIsIirFromThreePeriodsOn() {
        Matrix three = CHIRP.columnRange(0, 300);
        assertThat(Made.apply("highpass(1)", three, 100)).isEqualTo(Made.apply("highpass(1,method=iir)", three, 100));
        assertThat(Made.apply("highpass(1)", Made.run(three, 100)).notes()).isEmpty();
        Matrix less = CHIRP.columnRange(0, 299);
        assertThat(Made.apply("highpass(1)", less, 100)).isEqualTo(Made.apply("highpass(1,method=fft)", less, 100));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "bandpass(8,30;16;2",
                "bandpass(8,30;16;70",
                "lowpass(20;5;60",
                "highpass(20;60;5",
                "notch(50;20;50"
            })
    void everyMethodKeepsItsBandInPhaseAndRemovesTheRest(String call, double kept, double removed) {
        Matrix wanted = Made.tone(kept, 200, 4000);
        for (String method : List.of("iir", "fir", "fft")) {
            Matrix output =
                    Made.apply(call + ",method=" + method + ")", wanted.plus(Made.tone(removed, 200, 4000)), 200);
            assertThat(Made.largest(output.minus(wanted).columnRange(800, 3200)))
                    .as(method)
                    .isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"method=iir", "method=fir", "method=fft", "causal=true"})
    void segmentsTwentyMillivoltsApartLeaveNoEdge(String option) {
        List<Segment> segments =
                List.of(new Segment(0, Signal.of(CHIRP)), new Segment(10, Signal.of(CHIRP.map(x -> x + 20_000))));
        Recording filtered = Made.apply(
                "bandpass(8,30," + option + ")", Recording.of("run", Made.numbered(1, 100), segments, List.of()));
        Matrix raised = filtered.segments().get(1).signal().toMatrix();
        assertThat(Made.largest(raised.minus(Made.samples(filtered)))).isLessThan(1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"bandpass(8,30)", "bandpass(8,30,method=fir)", "highpass(1,method=iir)", "highpass(1,method=fft)"
            })
    void scrapsBetweenGapsAreFilteredToo(String stage) {
        List<Segment> segments = new ArrayList<>();
        for (int length : new int[] {0, 1, 2, 3, 7, 500}) {
            segments.add(new Segment(length, Signal.of(Matrix.generate(1, length, (i, t) -> 300))));
        }
        Recording filtered = Made.apply(stage, Recording.of("run", Made.numbered(1, 100), segments, List.of()));
        assertThat(filtered.samples()).isEqualTo(513);
        assertThat(filtered.segments())
                .allSatisfy(s -> assertThat(Made.largest(s.signal().toMatrix())).isLessThan(1e-8));
    }

    @Test
    void aLongTransformStartsNoThread() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Made.apply("lowpass(20,method=fft)", Made.chirps(1, 1 << 17), 100);
        Made.apply("lowpass(20,method=fft)", Made.chirps(1, 70_001), 100);
        assertThat(Thread.getAllStackTraces().keySet()).allMatch(t -> t.isDaemon() || before.contains(t));
    }

    @Test
    void impossibleFiltersGetARemedy() {
        assertThatThrownBy(() -> Made.apply("bandpass(8,50)", CHIRP, 100))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("100 Hz", "below 50 Hz", "lower edge");
        assertThatThrownBy(() -> BandPass.between(30, 8)).hasMessageContaining("low edge must come first");
        assertThatThrownBy(() -> Made.stage("lowpass(9,method=fft,causal=true)"))
                .hasMessageContaining("method=iir");
        assertThatThrownBy(() -> Made.apply("bandpass(1,3)", CHIRP.columnRange(0, 20), 100))
                .hasMessageContaining("keeps nothing");
    }
}
