package eeg.api.plan;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.Stage;
import java.util.List;

/** The stage that cuts a trial around each event. */
public record Epoch(Settings settings) implements Stage {
    private static final double DAY = 86_400;
    private static final Parameter<Double> START = Parameter.real("start", 0.5, "Seconds from the event to the trial")
            .atLeast(-DAY)
            .atMost(DAY)
            .auto(List.of(0.5, 0.0))
            .required();
    private static final Parameter<Double> END = Parameter.real("end", 3.5, "Seconds from the event to the trial's end")
            .atLeast(-DAY)
            .atMost(DAY)
            .auto(List.of(3.5, 2.5, 1.5))
            .required();
    private static final Parameter<Boolean> ADAPT = Parameter.flag(
            "adapt",
            false,
            "Where ready-cut trials end too early, take what they have of the window, or all of them if that is under half");
    public static final Descriptor METHOD = Descriptor.of(
            "epoch",
            "Cuts a trial at each event; one that leaves its segment is dropped",
            Epoch::new,
            START,
            END,
            ADAPT);

    public Epoch {
        settings.require(s -> s.get(START) < s.get(END), "the end must come after the start.");
    }

    public static Epoch between(double start, double end) {
        return new Epoch(METHOD.defaults().with(START, start).with(END, end));
    }

    public Epoch adaptive() {
        return new Epoch(settings.with(ADAPT, true));
    }

    /** A stretch of samples, counted from an event. */
    public record Window(int offset, int length) {}

    /** The window in a continuous recording. */
    public Window window(Layout layout) {
        int length = layout.samples(settings.get(END) - settings.get(START));
        if (length < 2) {
            throw new InputException(settings + " holds " + Text.count(length, "sample") + " at "
                    + Text.number(layout.rate()) + " Hz. Make it longer.");
        }
        return new Window(layout.samples(settings.get(START)), length);
    }

    /** The window in one part of a long event. A preset's times suit a cue, which is not there, so it takes the part whole. */
    public Window windowOfBlock(Layout layout, Window part) {
        if (settings.get(ADAPT)) {
            return part;
        }
        Window asked = window(layout);
        if (asked.offset() < 0 || asked.offset() + asked.length() > part.length()) {
            throw new InputException(
                    settings + " reaches outside the windows of "
                            + Text.number(part.length() / layout.rate())
                            + " s, from whose start it counts. Choose times within them, or leave epoch out to take them whole.");
        }
        return asked;
    }

    /** The window in a ready-cut trial that spans {@code whole}. */
    public Window window(Layout layout, Window whole) {
        Window asked = window(layout);
        if (!settings.get(ADAPT)) {
            return asked;
        }
        int from = Math.max(asked.offset(), whole.offset());
        int to = Math.min(asked.offset() + asked.length(), whole.offset() + whole.length());
        return 2 * (to - from) >= asked.length() ? new Window(from, to - from) : whole;
    }
}
