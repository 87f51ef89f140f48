package eeg.bench.artefact;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.math.Draws;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The outliers of the DSP-L1 and L1-SVD-CSP papers: a draw from N(μ + shift·σ, Σ) added at some time points. */
public record Gaussian(Settings settings) implements DrawnArtefact {
    /** What the rate counts outliers against. */
    enum Per {
        SAMPLE,
        TRIAL
    }

    private static final Parameter<Double> RATE = Parameter.real("rate", 0.05, "Outliers for each time point or trial")
            .atLeast(0)
            .atMost(1);
    private static final Parameter<Double> SHIFT = Parameter.real("shift", 3, "Their offset, in standard deviations")
            .atLeast(-1e6)
            .atMost(1e6);
    private static final Parameter<Per> PER = Parameter.choice("per", Per.SAMPLE, "What the rate refers to");
    private static final Descriptor METHOD =
            Descriptor.of("gaussian", "Shifted Gaussian outliers on all channels", Gaussian::new, RATE, SHIFT, PER);

    public Gaussian() {
        this(METHOD.defaults());
    }

    @Override
    public void add(TrialEditor editor, ChannelMoments clean, SplittableRandom random) {
        Matrix colouring = clean.colouring();
        if (settings.get(PER) == Per.TRIAL) {
            for (int trial : DrawnArtefact.share(settings.get(RATE), editor.trials(), random)) {
                addAt(editor.edit(trial), random.nextInt(editor.samples(trial)), clean, colouring, random);
            }
            return;
        }
        for (int trial = 0; trial < editor.trials(); trial++) {
            for (int time : DrawnArtefact.share(settings.get(RATE), editor.samples(trial), random)) {
                addAt(editor.edit(trial), time, clean, colouring, random);
            }
        }
    }

    private void addAt(double[][] rows, int time, ChannelMoments clean, Matrix colouring, SplittableRandom random) {
        double[] white = new double[rows.length];
        Arrays.setAll(white, c -> Draws.gaussian(random));
        double[] draw = colouring.times(white);
        double shift = settings.get(SHIFT);
        for (int c = 0; c < rows.length; c++) {
            rows[c][time] += clean.mean(c) + shift * clean.deviation(c) + draw[c];
        }
    }
}
