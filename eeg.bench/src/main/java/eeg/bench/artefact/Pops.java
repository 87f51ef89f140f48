package eeg.bench.artefact;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import java.util.SplittableRandom;

/** Electrode pops: single samples of single channels jump up or down. */
public record Pops(Settings settings) implements DrawnArtefact {
    private static final Parameter<Double> RATE = Parameter.real("rate", 0.0005, "The share of all samples that jump")
            .atLeast(0)
            .atMost(1);
    private static final Parameter<Double> SCALE = Parameter.real("scale", 20, "The jump, in standard deviations")
            .atLeast(0)
            .atMost(1e6);
    private static final Descriptor METHOD = Descriptor.of("pops", "Spikes in single samples", Pops::new, RATE, SCALE);

    public Pops() {
        this(METHOD.defaults());
    }

    @Override
    public void add(TrialEditor editor, ChannelMoments clean, SplittableRandom random) {
        int channels = editor.layout().size();
        double scale = settings.get(SCALE);
        for (int trial = 0; trial < editor.trials(); trial++) {
            for (int place : DrawnArtefact.share(settings.get(RATE), channels * editor.samples(trial), random)) {
                int channel = place % channels;
                double jump = scale * clean.deviation(channel);
                editor.edit(trial)[channel][place / channels] += random.nextBoolean() ? jump : -jump;
            }
        }
    }
}
