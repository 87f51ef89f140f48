package eeg.classify;

import eeg.api.data.Features;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Settings;
import eeg.api.stage.State;

/**
 * Takes the features as they are for the scores of the classes, and learns nothing. It follows a stage that gives one
 * score for each class, such as {@code cca}. Several sets of scores, as from a union, are added.
 *
 * @param settings it has no parameters
 */
public record Argmax(Settings settings) implements Classifier {
    private static final Descriptor METHOD = Descriptor.of(
            "argmax", "The class with the highest score from the stage before; learns nothing", Argmax::new);

    /** The stage. */
    public Argmax() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Features training, Context context) {
        int sets = ScoreSets.count(training);
        int classes = training.labels().classCount();
        for (int c = 0; c < classes; c++) {
            if (ScoreSets.areSilentOn(c, sets, training)) {
                context.note("the class '" + training.labels().classes().get(c)
                        + "' has no score of its own, so it cannot be recognized; weigh in place of argmax learns it");
            }
        }
        return restore(State.empty().with("classes", classes));
    }

    @Override
    public Fitted restore(State state) {
        int classes = (int) state.number("classes");
        return new Fitted() {
            @Override
            public double[] scores(double[] features) {
                double[] sums = new double[classes];
                for (int j = 0; j < features.length; j++) {
                    sums[j % classes] += features[j];
                }
                return sums;
            }

            @Override
            public State state() {
                return state;
            }
        };
    }
}
