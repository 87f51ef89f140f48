package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.Preprocessor;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OnlineTest {
    private static final Layout LAYOUT = Made.layout("Fz C3 Cz C4 Pz", 160);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "channels(C4,C3)",
                "car",
                "csd",
                "bandpass(8,30,causal=true)",
                "highpass(0.1,causal=true)",
                "lowpass(7,causal=true)",
                "notch(causal=true)",
                "resample(100,causal=true)",
                "resample(173.61,causal=true)",
                "resample(16,causal=true)",
                "decimate(50,causal=true)",
                "decimate(100)",
                "resample(160)"
            })
    void blocksOfAnySizeGiveWhatTheWholeDoes(String text) {
        Matrix data = Made.chirps(5, 700).map(x -> x + 50);
        Recording whole = Made.apply(text, Made.run(LAYOUT, data));
        SplittableRandom random = new SplittableRandom(1);
        for (int most : new int[] {1, 9, 400}) {
            Preprocessor.Online live =
                    ((Preprocessor) Made.stage(text)).online(LAYOUT).orElseThrow();
            List<Matrix> blocks = new ArrayList<>();
            int from = 0;
            while (from < data.columns()) {
                int to = Math.min(data.columns(), from + random.nextInt(most + 1));
                blocks.add(Matrix.of(live.push(data.columnRange(from, to).toArray())));
                from = to;
            }
            assertThat(live.layout()).isEqualTo(whole.layout());
            assertThat(Made.largest(Matrix.join(blocks).minus(Made.samples(whole))))
                    .isLessThan(1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bandpass(8,30)", "resample(100)", "align", "baseline(rest)"})
    void aStageThatLooksAheadHasNoLiveForm(String text) {
        assertThat(((Preprocessor) Made.stage(text)).online(LAYOUT)).isEmpty();
    }
}
