package eeg.bench.contaminate;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The outliers of the DSP-L1 and L1-SVD-CSP papers: a draw from N(μ + shift·σ, Σ) added at some time points. */
record Gaussian(Settings settings) implements Artefact {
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
    static final Descriptor METHOD =
            Descriptor.of("gaussian", "Shifted Gaussian outliers on all channels", Gaussian::new, RATE, SHIFT, PER);

    @Override
    public void add(Canvas canvas, Moments clean, SplittableRandom random) {
        Matrix colouring = clean.colouring();
        if (settings.get(PER) == Per.TRIAL) {
            for (int trial : Artefact.share(settings.get(RATE), canvas.trials(), random)) {
                addAt(canvas.edit(trial), random.nextInt(canvas.samples(trial)), clean, colouring, random);
            }
            return;
        }
        for (int trial = 0; trial < canvas.trials(); trial++) {
            for (int time : Artefact.share(settings.get(RATE), canvas.samples(trial), random)) {
                addAt(canvas.edit(trial), time, clean, colouring, random);
            }
        }
    }

    private void addAt(double[][] rows, int time, Moments clean, Matrix colouring, SplittableRandom random) {
        double[] white = new double[rows.length];
        Arrays.setAll(white, c -> random.nextGaussian());
        double[] draw = colouring.times(white);
        double shift = settings.get(SHIFT);
        for (int c = 0; c < rows.length; c++) {
            rows[c][time] += clean.mean(c) + shift * clean.deviation(c) + draw[c];
        }
    }
}
