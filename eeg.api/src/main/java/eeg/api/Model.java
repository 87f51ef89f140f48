package eeg.api;

import eeg.api.cut.Selection;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.fit.Calibration;
import eeg.api.fit.FittedPipeline;
import eeg.api.fit.RunWarnings;
import eeg.api.fit.SavedForm;
import eeg.api.fit.Verdict;
import eeg.api.stage.Filters;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.math.Matrix;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A fitted pipeline. It is immutable and thread-safe, and takes recordings as they are read: it finds its channels by
 * name, in any order, and preprocesses them as it did its training data.
 */
public final class Model {
    /**
     * The spatial filters that one stage learned.
     *
     * @param stage the stage
     * @param layout the channels that the weights refer to
     * @param filters the filters and their patterns
     */
    public record Spatial(Stage stage, Layout layout, Filters filters) {}

    private final FittedPipeline fitted;

    Model(FittedPipeline fitted) {
        this.fitted = fitted;
    }

    /**
     * The model of a {@link #state()}, with its stages from a registry.
     *
     * @throws InputException if the state lacks a part, or the registry a stage
     */
    public static Model restore(State state, Registry registry) {
        return new Model(StageException.reporting(() -> SavedForm.restore(state, registry::stage)));
    }

    /**
     * A prediction for each trial of a data set whose windows stay within their segment.
     *
     * @throws InputException if the data has other classes, lacks a channel or comes at another rate
     */
    public List<Prediction> predict(Dataset data) {
        Dataset usable = usable(inOwnClasses(data));
        List<Verdict> verdicts = StageException.reporting(() -> fitted.verdicts(usable.selection()));
        RunWarnings warnings = new RunWarnings(fitted, usable.selection().events(), verdicts);
        return IntStream.range(0, usable.size())
                .mapToObj(i -> new Prediction(usable.cues().get(i), classes(), verdicts.get(i), () -> warnings.at(i)))
                .toList();
    }

    /**
     * This model, which was fitted on other people, moved towards the trials of a new user. One of each class is enough.
     *
     * @throws InputException if the classifier cannot be calibrated, as {@code transfer} can, or the data has other
     *     classes, lacks a class or a channel, or is in another unit
     */
    public Model calibratedOn(Dataset own) {
        Selection usable = usable(inOwnClasses(own)).selection();
        return new Model(StageException.reporting(() -> Calibration.of(fitted, usable, new Seed(0))));
    }

    private Dataset inOwnClasses(Dataset data) {
        if (!data.classes().equals(classes())) {
            throw new InputException("the model's classes are " + Text.list(classes()) + " but the data's are "
                    + Text.list(data.classes()) + ". Give the same classes in the same order.");
        }
        return data;
    }

    /** A prediction at each event of one subject's runs that is labelled as a training trial was, or unlabelled. */
    public List<Prediction> predict(List<Recording> runs) {
        return predict(
                runs,
                event -> labels().indexOf(event.label()).isPresent()
                        || event.label().equals(Event.UNLABELLED));
    }

    /** A prediction at each chosen event of one subject's runs, unless its window leaves its segment. */
    public List<Prediction> predict(List<Recording> runs, Predicate<Event> isTrial) {
        return predict(new Dataset(Selection.toPredict(runs, labels(), isTrial)));
    }

    /**
     * A prediction for one ready-cut trial, with time zero at its start. A stage that adapts to a session starts anew
     * at each call, so give a session's trials together, or use a {@link Decoder}.
     *
     * @param trial in microvolts, with a row for each channel of the layout
     * @throws InputException if a channel is missing, or the trial has another rate or is too short
     */
    public Prediction predict(Layout layout, double[][] trial) {
        Recording run = Recording.ofTrials("the trial", layout, List.of(Matrix.of(trial)), List.of(Event.UNLABELLED));
        return predict(List.of(run), event -> true).get(0);
    }

    /** What the classifier sees: a row for each trial that {@link #predict(Dataset)} gives a prediction for. */
    public Matrix features(Dataset data) {
        return Matrix.ofRows(
                StageException.reporting(() -> fitted.features(usable(data).selection())));
    }

    private Dataset usable(Dataset data) {
        return data.keeping(() -> data.selection().usable(fitted.recipes()));
    }

    /** The pipeline that was fitted, with the chosen value in place of each open parameter. */
    public Pipeline pipeline() {
        return new Pipeline(fitted.plan());
    }

    /** The names of the classes, in the order of the scores. */
    public List<String> classes() {
        return labels().names();
    }

    /** Whether the scores estimate the probabilities of the classes. Others, such as distances and votes, only rank them. */
    public boolean givesProbabilities() {
        return fitted.classifier().fitted().givesProbabilities();
    }

    /** The events that were trials in training, and the class of each. */
    public Classes labels() {
        return fitted.classes();
    }

    /** The channels that a recording must have, and the rate of the first training run. */
    public Layout input() {
        return fitted.input();
    }

    /** The filters of each spatial stage, in the order of the pipeline. */
    public List<Spatial> spatialFilters() {
        return fitted.filters().stream()
                .map(learned -> new Spatial(learned.stage(), learned.layout(), learned.filters()))
                .toList();
    }

    /** What reading, preprocessing and fitting had to report. */
    public List<Note> notes() {
        return List.copyOf(fitted.report().notes());
    }

    /** The value chosen for each open parameter, under names such as "csp.pairs". */
    public Map<String, String> choices() {
        return Collections.unmodifiableMap(fitted.report().choices());
    }

    /** The seconds that the stages after {@code epoch} took to fit; 0 for a restored model. */
    public double fitSeconds() {
        return fitted.report().seconds();
    }

    /** The whole model as plain data. */
    public State state() {
        return StageException.reporting(() -> SavedForm.of(fitted));
    }

    @Override
    public String toString() {
        return pipeline() + " for " + Text.list(classes()) + " on " + input();
    }

    FittedPipeline fitted() {
        return fitted;
    }
}
