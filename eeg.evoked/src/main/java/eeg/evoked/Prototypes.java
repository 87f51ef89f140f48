package eeg.evoked;

import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.evoked.learn.Responses;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;

/**
 * Stacks the mean trial of every class on top of a trial (Barachant and Congedo 2014). A covariance forgets the order of
 * time, but that of the stack tells how the trial follows each mean, so {@code tangent} or {@code mdm} can come next.
 *
 * <p>With {@link Xdawn} filters, each mean passes through those of its own class, and the trial through all.
 *
 * @param settings {@code filters}
 */
public record Prototypes(Settings settings) implements TrialTransform, PrototypesSetters {
    private static final Parameter<Integer> FILTERS = Parameter.integer(
                    "filters", 4, "xDAWN filters for each class, at most half the channels; 0 keeps the channels")
            .atLeast(0);
    private static final Descriptor METHOD = Descriptor.of(
                    "prototypes",
                    "Stacks the class means on the trial, so that its covariance shows the evoked response",
                    Prototypes::new,
                    FILTERS)
            .citing("Barachant and Congedo 2014, A plug and play P300 BCI using information geometry");

    /** With four xDAWN filters for each class. */
    public Prototypes() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        List<String> classes = training.labels().classes();
        boolean filtered = settings.get(FILTERS) > 0;
        Matrix weights = filtered
                ? new Xdawn()
                        .filters(settings.get(FILTERS))
                        .fit(training, context)
                        .weights()
                : Matrix.identity(training.channels());
        int each = weights.rows() / classes.size();
        List<Matrix> means = new ArrayList<>();
        for (int c = 0; c < classes.size(); c++) {
            Matrix own = filtered ? weights.rowRange(c * each, (c + 1) * each) : weights;
            means.add(own.times(Responses.mean(training, c)));
        }
        return restore(State.empty()
                .with("weights", weights)
                .with("means", Matrix.stack(means))
                .with("rate", training.layout().rate()));
    }

    @Override
    public Fitted restore(State state) {
        Matrix weights = state.matrix("weights");
        Matrix means = state.matrix("means");
        List<String> names = new ArrayList<>();
        for (int i = 0; i < means.rows() + weights.rows(); i++) {
            names.add(i < means.rows() ? "prototype " + (i + 1) : "signal " + (i + 1 - means.rows()));
        }
        Layout layout = Layout.eeg(names, state.number("rate"));
        return new Fitted() {
            @Override
            public Trial apply(Trial trial) {
                return trial.with(layout, trial.start(), Matrix.stack(List.of(means, weights.times(trial.data()))));
            }

            @Override
            public State state() {
                return state;
            }
        };
    }
}
