package eeg.bench.artefact;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.math.Draws;
import java.util.SplittableRandom;

/** Muscle: a short stretch of independent noise on all channels. */
public record Bursts(Settings settings) implements DrawnArtefact {
    private static final Parameter<Double> TRIALS = Parameter.real(
                    "trials", 0.2, "The share of the trials with a burst")
            .atLeast(0)
            .atMost(1);
    private static final Parameter<Double> LENGTH =
            Parameter.real("length", 0.25, "Seconds that a burst lasts").above(0);
    private static final Parameter<Double> SCALE = Parameter.real("scale", 5, "Its size, in standard deviations")
            .atLeast(0)
            .atMost(1e6);
    private static final Descriptor METHOD =
            Descriptor.of("bursts", "Bursts of noise on all channels", Bursts::new, TRIALS, LENGTH, SCALE);

    public Bursts() {
        this(METHOD.defaults());
    }

    @Override
    public void add(TrialEditor editor, ChannelMoments clean, SplittableRandom random) {
        for (int trial : DrawnArtefact.share(settings.get(TRIALS), editor.trials(), random)) {
            int samples = editor.samples(trial);
            int length = Math.max(1, Math.min(samples, editor.layout().samples(settings.get(LENGTH))));
            int from = random.nextInt(samples - length + 1);
            double[][] rows = editor.edit(trial);
            for (int c = 0; c < rows.length; c++) {
                double size = settings.get(SCALE) * clean.deviation(c);
                for (int t = from; t < from + length; t++) {
                    rows[c][t] += size * Draws.gaussian(random);
                }
            }
        }
    }
}
