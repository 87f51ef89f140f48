package eeg.api;

import eeg.api.data.Channel;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.stage.Filters;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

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

    /** What a fit has to say besides what it learned. */
    record Report(List<Note> notes, Map<String, String> choices, double seconds) {}

    private final Pipeline pipeline;
    private final Classes labels;
    private final List<FittedBranch> branches;
    private final List<Step<double[], double[]>> onFeatures;
    private final Step<double[], double[]> classifier;
    private final Report report;

    Model(
            Pipeline pipeline,
            Classes labels,
            List<FittedBranch> branches,
            List<Step<double[], double[]>> onFeatures,
            Step<double[], double[]> classifier,
            Report report) {
        this.pipeline = pipeline;
        this.labels = labels;
        this.branches = List.copyOf(branches);
        this.onFeatures = List.copyOf(onFeatures);
        this.classifier = classifier;
        this.report = report;
    }

    /** The model of a {@link #state()}, with its stages from a registry. */
    public static Model restore(State state, Registry registry) {
        return ModelStates.restore(state, registry);
    }

    Model with(Report newReport) {
        return new Model(pipeline, labels, branches, onFeatures, classifier, newReport);
    }

    /** A prediction for each trial of a data set whose windows stay within their segment. */
    public List<Prediction> predict(Dataset data) {
        if (!data.classes().equals(classes())) {
            throw new InputException("the model's classes are " + Text.list(classes()) + " but the data's are "
                    + Text.list(data.classes()) + ". Give the same classes in the same order.");
        }
        Dataset usable = usable(data);
        List<double[]> features = featuresOf(usable);
        return Parallel.range(
                usable.size(), i -> new Prediction(usable.cues().get(i), classes(), classifier.apply(features.get(i))));
    }

    /** A prediction at each event of one subject's runs that is labelled as a training trial was, or unlabelled. */
    public List<Prediction> predict(List<Recording> runs) {
        return predict(
                runs,
                event -> labels.indexOf(event.label()).isPresent()
                        || event.label().equals(Event.UNLABELLED));
    }

    /** A prediction at each chosen event of one subject's runs, unless its window leaves its segment. */
    public List<Prediction> predict(List<Recording> runs, Predicate<Event> isTrial) {
        return predict(Dataset.unlabelled(labels, runs, isTrial));
    }

    /** A prediction for one ready-cut trial, with a row for each channel of the layout and time zero at its start. */
    public Prediction predict(Layout layout, double[][] trial) {
        Recording run = Recording.ofTrials("the trial", layout, List.of(Matrix.of(trial)), List.of(Event.UNLABELLED));
        return predict(List.of(run), event -> true).get(0);
    }

    /** What the classifier sees: a row for each trial that {@link #predict(Dataset)} gives a prediction for. */
    public Matrix features(Dataset data) {
        return Matrix.ofRows(featuresOf(usable(data)));
    }

    private Dataset usable(Dataset data) {
        return data.usableBy(branches.stream().map(FittedBranch::intake).toList());
    }

    private List<double[]> featuresOf(Dataset usable) {
        List<List<Trial>> byBranch =
                branches.stream().map(branch -> usable.present(branch.intake())).toList();
        return Parallel.range(usable.size(), i -> {
            try {
                return features(byBranch.stream().map(trials -> trials.get(i)).toList());
            } catch (InputException e) {
                throw e.at(usable.cues().get(i).run());
            }
        });
    }

    /** The features of one trial, as each branch has cut it. */
    double[] features(List<Trial> byBranch) {
        double[] joined = new double[0];
        for (int b = 0; b < branches.size(); b++) {
            double[] part = branches.get(b).features(byBranch.get(b));
            joined = Arrays.copyOf(joined, joined.length + part.length);
            System.arraycopy(part, 0, joined, joined.length - part.length, part.length);
        }
        return FittedBranch.through(onFeatures, joined);
    }

    /** The pipeline that was fitted, with the chosen value in place of each open parameter. */
    public Pipeline pipeline() {
        return pipeline;
    }

    /** The names of the classes, in the order of the scores. */
    public List<String> classes() {
        return labels.names();
    }

    /** The events that were trials in training, and the class of each. */
    public Classes labels() {
        return labels;
    }

    /** The channels that a recording must have, and the rate of the first training run. */
    public Layout input() {
        Map<String, Channel> byName = new LinkedHashMap<>();
        branches.forEach(branch -> branch.intake().input().channels().forEach(c -> byName.putIfAbsent(c.name(), c)));
        return Layout.of(
                List.copyOf(byName.values()), branches.get(0).intake().input().rate());
    }

    /** The filters of each spatial stage, in the order of the pipeline. */
    public List<Spatial> spatialFilters() {
        return branches.stream()
                .flatMap(branch -> branch.onTrials().stream())
                .flatMap(step -> step.spatial().stream())
                .toList();
    }

    /** What reading, preprocessing and fitting had to report. */
    public List<Note> notes() {
        return List.copyOf(report.notes());
    }

    /** The value chosen for each open parameter, under names such as "csp.pairs". */
    public Map<String, String> choices() {
        return Collections.unmodifiableMap(report.choices());
    }

    /** How long the stages after {@code epoch} took to fit; 0 for a restored model. */
    public double fitSeconds() {
        return report.seconds();
    }

    /** The whole model as plain data. */
    public State state() {
        return ModelStates.of(this);
    }

    List<FittedBranch> branches() {
        return branches;
    }

    List<Step<double[], double[]>> onFeatures() {
        return onFeatures;
    }

    Step<double[], double[]> classifier() {
        return classifier;
    }
}
