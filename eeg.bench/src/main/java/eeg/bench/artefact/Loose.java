package eeg.bench.artefact;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One electrode loses contact for 1 to 9 s. It gives noise of any colour, steady or crackling, on top of the EEG or in
 * place of it.
 */
public record Loose(Settings settings) implements DrawnArtefact {
    private static final Parameter<Double> SHARE = Parameter.real(
                    "share", 0.025, "The share of the time for which the average channel is loose")
            .atLeast(0)
            .atMost(1);
    private static final Parameter<Double> AMPLITUDE = Parameter.real(
                    "amplitude", 100, "Microvolts RMS of the middling noise; others have a third to three times that")
            .atLeast(0)
            .atMost(1e6);
    private static final Descriptor METHOD =
            Descriptor.of("loose", "Seconds of broadband noise on single channels", Loose::new, SHARE, AMPLITUDE);

    private static final double SHORTEST = 1;
    private static final double LONGEST = 9;

    public Loose() {
        this(METHOD.defaults());
    }

    @Override
    public boolean isRaw() {
        return true;
    }

    @Override
    public void add(TrialEditor editor, ChannelMoments clean, SplittableRandom random) {
        int channels = editor.layout().size();
        double rate = editor.layout().rate();
        double looseSeconds = settings.get(SHARE) * channels * editor.seconds();
        for (long n = DrawnArtefact.count(looseSeconds / ((SHORTEST + LONGEST) / 2), random); n > 0; n--) {
            int length = (int) Math.ceil(random.nextDouble(SHORTEST, LONGEST) * rate);
            double[] noise = Noises.ofAnyColour(length, rate, random);
            double depth = random.nextBoolean() ? 0 : random.nextDouble();
            double turn = 2 * Math.PI * DrawnArtefact.between(0.3, 5, random) / rate;
            Arrays.setAll(noise, t -> noise[t] * (1 + depth * StrictMath.sin(turn * t)));
            double size = settings.get(AMPLITUDE) * DrawnArtefact.between(1.0 / 3, 3, random);
            double kept = random.nextBoolean() ? 1 : 0;
            editor.overlay(random.nextInt(channels), editor.anywhere(length, random), kept, size, noise);
        }
    }
}
