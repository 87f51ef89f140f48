package eeg.bench.artefact;

import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.data.Text;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Blinks: positive deflections of a third of a second, which rise faster than they fall and fade towards the back. */
public record Blinks(Settings settings) implements DrawnArtefact {
    private static final Parameter<Double> RATE =
            Parameter.real("rate", 0.25, "Blinks a second").atLeast(0).atMost(10);
    private static final Parameter<Double> AMPLITUDE = Parameter.real("amplitude", 150, "Microvolts at the forehead")
            .atLeast(0)
            .atMost(1e6);
    private static final Descriptor METHOD =
            Descriptor.of("blinks", "Frontal deflections", Blinks::new, RATE, AMPLITUDE);

    private static final Position FOREHEAD = new Position(0, 1, 0.15);
    private static final double RISE = 0.1;
    private static final double FALL = 0.23;

    /** The angle, in radians, over which a blink falls to 1/e: about a third is left at Fz and an eighth at Cz. */
    private static final double REACH = 0.7;

    public Blinks() {
        this(METHOD.defaults());
    }

    @Override
    public void add(TrialEditor editor, ChannelMoments clean, SplittableRandom random) {
        Layout layout = editor.layout();
        double[] spread = layout.channels().stream()
                .mapToDouble(channel -> weight(channel, layout))
                .toArray();
        if (Vectors.sum(spread) == 0) {
            throw new InputException("none of the channels " + Text.list(layout.names())
                    + " has a known position. Use 10-20 names, or another artefact such as pops.");
        }
        for (int trial = 0; trial < editor.trials(); trial++) {
            double seconds = editor.samples(trial) / layout.rate();
            for (long n = DrawnArtefact.count(settings.get(RATE) * seconds, random); n > 0; n--) {
                double peak = random.nextDouble(seconds);
                double size = settings.get(AMPLITUDE) * random.nextDouble(0.7, 1.3);
                double[] course = new double[editor.samples(trial)];
                Arrays.setAll(course, t -> size * shape(t / layout.rate() - peak));
                double[][] rows = editor.edit(trial);
                for (int c = 0; c < rows.length; c++) {
                    Vectors.axpy(spread[c], course, rows[c]);
                }
            }
        }
    }

    private static double weight(Channel channel, Layout layout) {
        return Electrodes.position(channel, layout)
                .map(position -> Math.exp(-Math.acos(position.cosine(FOREHEAD)) / REACH))
                .orElse(0.0);
    }

    private static double shape(double fromPeak) {
        double phase = fromPeak / (fromPeak < 0 ? RISE : FALL);
        return Math.abs(phase) < 1 ? (1 + Math.cos(Math.PI * phase)) / 2 : 0;
    }
}
