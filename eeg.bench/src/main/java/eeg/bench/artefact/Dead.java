package eeg.bench.artefact;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import java.util.SplittableRandom;

/**
 * Channels that record no EEG for a whole run, and other ones in the next run. Each is exactly flat, or has only the
 * amplifier's faint noise, or noise of any colour at a third to three times the size of the EEG that it lacks.
 */
public record Dead(Settings settings) implements DrawnArtefact {
    private static final Parameter<Double> SHARE = Parameter.real(
                    "share", 0.1, "The share of the channels that are dead in a run; above 0, at least one is")
            .atLeast(0)
            .atMost(1);
    private static final Descriptor METHOD =
            Descriptor.of("dead", "Channels that are flat or pure noise for a whole run", Dead::new, SHARE);

    public Dead() {
        this(METHOD.defaults());
    }

    @Override
    public boolean isRaw() {
        return true;
    }

    @Override
    public void add(TrialEditor editor, ChannelMoments clean, SplittableRandom random) {
        int channels = editor.layout().size();
        double share = settings.get(SHARE) == 0 ? 0 : Math.max(settings.get(SHARE), 1.0 / channels);
        for (int channel : DrawnArtefact.share(share, channels, random)) {
            double size = random.nextBoolean()
                    ? DrawnArtefact.between(1.0 / 3, 3, random)
                    : random.nextBoolean() ? DrawnArtefact.between(0.003, 0.1, random) : 0;
            double[] noise = Noises.ofAnyColour(editor.length(), editor.layout().rate(), random);
            editor.overlay(channel, 0, 0, size * clean.deviation(channel), noise);
        }
    }
}
