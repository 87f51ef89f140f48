package eeg.preprocess;

import eeg.api.data.Electrodes;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps one of the consecutive windows of a trial: that in which the mean current source density, over some channels
 * and the training trials, is largest in magnitude. The density only chooses; the samples stay as they were.
 */
public record CsdWindow(Settings settings) implements TrialTransform, CsdWindowSetters {
    private static final List<String> LEFT_MOTOR = List.of("C3", "CP3", "CP5");

    private static final Parameter<List<String>> CHANNELS =
            Parameter.names("channels", LEFT_MOTOR, "Where the current source density is measured");

    private static final Parameter<Double> WIDTH =
            Parameter.real("width", 0.1, "Seconds in a window").above(0).auto(List.of(0.1, 0.05, 0.2));

    private static final Descriptor METHOD = Descriptor.of(
                    "csd-window",
                    "Keeps the time window with the strongest current source density",
                    CsdWindow::new,
                    CHANNELS,
                    WIDTH)
            .citing("Tang, Wang and Wang 2014");

    /** Checks that there is a channel. */
    public CsdWindow {
        settings.require(s -> !s.get(CHANNELS).isEmpty(), "name at least one channel, as in channels=[C3,C4].");
    }

    /** Windows of 0.1 s, judged over the left motor cortex. */
    public CsdWindow() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        Layout layout = training.layout();
        int[] sites = sites(layout, context);
        double[] weights = training.get(0).memo().get(settings, () -> weights(layout, sites));
        double[] course = new double[training.samples()];
        for (Trial trial : training.list()) {
            Vectors.axpy(1, trial.data().transposeTimes(weights), course);
        }
        int width = Math.max(1, Math.min(course.length, layout.samples(settings.get(WIDTH))));
        double[] strength = new double[course.length / width];
        Arrays.setAll(strength, w -> Math.abs(Vectors.sum(Arrays.copyOfRange(course, w * width, (w + 1) * width))));
        int first = Vectors.argMax(strength) * width;
        double start = training.get(0).start() + first / layout.rate();
        context.note("kept " + TimeText.span(start, start + width / layout.rate()));
        return new Window(first, width);
    }

    @Override
    public Fitted restore(State state) {
        return new Window((int) state.number("first"), (int) state.number("length"));
    }

    /** A montage may lack some of the default channels, but none that the user named. */
    private int[] sites(Layout layout, Context context) {
        List<String> asked = settings.get(CHANNELS);
        List<String> present =
                asked.stream().filter(name -> layout.find(name).isPresent()).toList();
        if (!asked.equals(LEFT_MOTOR) || present.equals(asked)) {
            return layout.rowsOf(asked);
        }
        if (present.isEmpty()) {
            throw new InputException("none of " + Text.list(asked) + " is among " + Text.list(layout.names())
                    + ". Name channels over the motor cortex with csd-window(channels=[...]).");
        }
        context.note("of " + Text.list(asked) + " there is only " + Text.list(present));
        return layout.rowsOf(present);
    }

    /** The weight of each channel in the mean density at the sites. */
    private static double[] weights(Layout layout, int[] sites) {
        double[] weights = new double[layout.size()];
        if (layout.channels().get(sites[0]).unit().equals(Csd.UNIT)) {
            Arrays.stream(sites).forEach(row -> weights[row] = 1);
            return weights;
        }
        int[] known = layout.where(
                c -> c.isGoodEeg() && Electrodes.position(c, layout).isPresent());
        double[] mean = SphericalSpline.USUAL
                .density(SphericalSpline.positions(layout, known), SphericalSpline.positions(layout, sites))
                .columnMeans();
        for (int j = 0; j < known.length; j++) {
            weights[known[j]] = mean[j];
        }
        return weights;
    }

    private record Window(int first, int length) implements Fitted {
        @Override
        public Trial apply(Trial trial) {
            // Folds that agree on the window share the cropped trial, and what later stages derive from it.
            return trial.memo()
                    .get(
                            this,
                            () -> trial.with(
                                    trial.layout(),
                                    trial.start() + first / trial.layout().rate(),
                                    trial.data().columnRange(first, first + length)));
        }

        @Override
        public State state() {
            return State.empty().with("first", first).with("length", length);
        }
    }
}
