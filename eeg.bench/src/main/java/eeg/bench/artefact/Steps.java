package eeg.bench.artefact;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The potential of one electrode jumps, at once or within 30 ms, and settles over 0.05 to 0.6 s: exponentially, along a
 * ramp, or by a second jump. In each run some electrodes are more prone to it than others.
 */
public record Steps(Settings settings) implements DrawnArtefact {
    private static final Parameter<Double> RATE = Parameter.real("rate", 2, "Steps a minute on the average channel")
            .atLeast(0)
            .atMost(600);
    private static final Parameter<Double> AMPLITUDE = Parameter.real(
                    "amplitude", 300, "Microvolts of the middling step; others have a third to three times that")
            .atLeast(0)
            .atMost(1e6);
    private static final Descriptor METHOD =
            Descriptor.of("steps", "Jumps of single electrodes that settle slowly", Steps::new, RATE, AMPLITUDE);

    /** An exponential has all but vanished after this many time constants. */
    private static final int TAIL = 8;

    private enum Return {
        EXPONENTIAL,
        RAMP,
        JUMP
    }

    public Steps() {
        this(METHOD.defaults());
    }

    @Override
    public boolean isRaw() {
        return true;
    }

    @Override
    public void add(TrialEditor editor, ChannelMoments clean, SplittableRandom random) {
        for (int channel = 0; channel < editor.layout().size(); channel++) {
            double proneness = -StrictMath.log(1 - random.nextDouble());
            for (long n = DrawnArtefact.count(proneness * settings.get(RATE) * editor.seconds() / 60, random);
                    n > 0;
                    n--) {
                double size = settings.get(AMPLITUDE) * DrawnArtefact.between(1.0 / 3, 3, random);
                double[] wave = wave(editor.layout().rate(), random);
                editor.overlay(channel, random.nextInt(editor.length()), 1, random.nextBoolean() ? size : -size, wave);
            }
        }
    }

    private static double[] wave(double rate, SplittableRandom random) {
        double rise = random.nextBoolean() ? 1 : Math.max(1, random.nextDouble(0.03) * rate);
        double settling = DrawnArtefact.between(0.05, 0.6, random) * rate;
        Return way = random.nextBoolean() ? Return.EXPONENTIAL : random.nextBoolean() ? Return.RAMP : Return.JUMP;
        double[] wave = new double[(int) Math.ceil(way == Return.EXPONENTIAL ? TAIL * settling : settling)];
        Arrays.setAll(
                wave,
                t -> Math.min(1, (t + 1) / rise)
                        * switch (way) {
                            case EXPONENTIAL -> StrictMath.exp(-t / settling);
                            case RAMP -> 1 - t / settling;
                            case JUMP -> 1;
                        });
        return wave;
    }
}
