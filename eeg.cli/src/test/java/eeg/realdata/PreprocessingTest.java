package eeg.realdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.api.data.Classes;
import eeg.api.data.Recording;
import eeg.api.data.Signal;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Seed;
import eeg.api.stage.TrialTransform;
import eeg.io.Inputs;
import eeg.math.Matrix;
import eeg.preprocess.BandPass;
import eeg.preprocess.BandPower;
import eeg.preprocess.Channels;
import eeg.preprocess.Ica;
import eeg.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Preprocessing on PhysioNet's recordings, against SciPy and NumPy. */
class PreprocessingTest {
    private static Recording run(int subject, int run) {
        return Inputs.standard()
                .read(Shared.path(
                        String.format(Locale.ROOT, "data/eegmmidb/S%1$03d/S%1$03dR%2$02d.edf", subject, run)));
    }

    private static double[] expected(String name) throws IOException {
        Matcher value = Pattern.compile(Pattern.quote('"' + name + '"') + ":\\s*(\\[[^]]*|[^,]*)")
                .matcher(Files.readString(Shared.path("expected/values.json")));
        assertThat(value.find()).as(name).isTrue();
        return Stream.of(value.group(1).replace("[", "").split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void theBandPassIsSciPys() throws IOException {
        Recording filtered = BandPass.between(8, 30).apply(Channels.of("C3").apply(run(1, 4)));
        double[] c3 = filtered.segments().get(0).signal().read(0)[0];
        assertThat(Arrays.copyOfRange(c3, 1000, 1004))
                .containsExactly(expected("the same after bandpass(8,30)"), within(1e-6));
        assertThat(Arrays.copyOf(c3, 4)).containsExactly(expected("samples 0-3 after bandpass(8,30)"), within(1e-6));
        Trials trials = Dataset.of("S001", List.of(run(1, 4)), Classes.parse("T1,T2"))
                .trials(Pipeline.parse("channels(C3) | bandpass(8,30) | epoch(0.5,3.5) | logvar | lda"));
        assertThat(trials.get(0).variances()).containsExactly(expected("A trial 0, variance of C3"), within(1e-6));
    }

    @Test
    void aRunTwentyMillivoltsHigherGivesTheSameTrials() {
        Recording run = run(1, 4);
        Recording raised =
                run.map(run.layout(), signal -> Signal.of(signal.toMatrix().map(x -> x + 20_000)));
        Trials trials = Dataset.of("S001", List.of(run, raised), Classes.parse("T0,T1"))
                .trials(Pipeline.parse("channels(motor) | resample(100) | bandpass(8,30) | epoch(0,4) | logvar | lda"));
        for (int n = 0; n < trials.size() / 2; n++) {
            assertThat(trials.get(n)
                            .data()
                            .minus(trials.get(n + trials.size() / 2).data())
                            .norm())
                    .isLessThan(1e-6);
        }
    }

    @Test
    void icaTakesTheEyesFromTheForeheadAndLeavesOccipitalAlpha() {
        Trials trials = Dataset.of("S001", List.of(run(1, 4), run(1, 8)), Classes.parse("T1,T2"))
                .trials(Pipeline.parse("bandpass(1,40) | epoch(0,4) | logvar | lda"));
        Context context = Context.of(new Ica(), new Seed(1));
        TrialTransform.Fitted ica = new Ica().fit(trials, context);
        double[] after = Matrix.mean(trials.list().stream()
                        .map(ica::apply)
                        .map(Trial::covariance)
                        .toList())
                .diagonal();
        double[] before = trials.meanCovariance().diagonal();
        int[] rows = trials.layout().rowsOf(List.of("Fp1", "Oz"));
        assertThat(context.notes().toString()).contains("looks like eyes");
        assertThat(after[rows[0]] / before[rows[0]]).isLessThan(0.4);
        BandPower alpha = new BandPower().with("bands", List.of("8-13"));
        double logRatio = trials.list().stream()
                .mapToDouble(trial -> alpha.apply(ica.apply(trial))[rows[1]] - alpha.apply(trial)[rows[1]])
                .average()
                .orElseThrow();
        assertThat(Math.exp(logRatio)).isBetween(0.85, 1.15);
    }
}
