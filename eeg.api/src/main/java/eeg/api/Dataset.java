package eeg.api;

import eeg.api.cut.ArrayTrials;
import eeg.api.cut.Selection;
import eeg.api.cut.Stratification;
import eeg.api.cut.TrialEvent;
import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Memo;
import eeg.api.data.Note;
import eeg.api.data.Origin;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.TrialGroups;
import eeg.api.data.Trials;
import eeg.api.plan.Branch;
import eeg.api.plan.Lists;
import eeg.api.plan.Preparation;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Recordings and the cues at which trials are to be cut from them: what a pipeline is fitted on and tested on.
 *
 * <p>Every selection from a data set shares its caches. However many folds and pipelines there are, each run is
 * filtered once, and each trial computes its covariance once.
 */
public final class Dataset {
    private final Selection selection;
    private final List<Cue> cues;
    private final Memo subsets = new Memo();

    Dataset(Selection selection) {
        this(selection, selection.events().stream().map(Cue::new).toList());
    }

    private Dataset(Selection selection, List<Cue> cues) {
        this.selection = selection;
        this.cues = List.copyOf(cues);
    }

    /**
     * The trials of one subject's runs. Rejected trials are left out, as are those that overlap a span marked BAD.
     *
     * @throws InputException if there is no run, or a class has no event
     */
    public static Dataset of(String subject, List<Recording> runs, Classes classes) {
        if (runs.isEmpty()) {
            throw new InputException(subject + ": there is no recording. Give at least one.");
        }
        return new Dataset(Selection.of(subject, runs, classes));
    }

    /**
     * Ready-cut trials. The classes are the labels, in sorted order. Each call makes a run of its own, which overlaps
     * no other.
     *
     * @param trials in microvolts, indexed by trial, channel and sample
     * @throws InputException if there is not one label for each trial, or only one class
     */
    public static Dataset ofTrials(Layout layout, double[][][] trials, List<String> labels) {
        return ofTrials(layout, trials, labels, TrialGroups.none());
    }

    /** As {@link #ofTrials(Layout, double[][][], List)}, with the subject, session or run of each trial. */
    public static Dataset ofTrials(Layout layout, double[][][] trials, List<String> labels, TrialGroups groups) {
        Classes classes = Classes.of(labels.stream().distinct().sorted().toList());
        return new Dataset(ArrayTrials.of(layout, trials, labels, classes, groups));
    }

    /** As {@link #ofTrials(Layout, double[][][], List)}, with classes that are named by their numbers, in rising order. */
    public static Dataset ofTrials(Layout layout, double[][][] trials, int[] labels, TrialGroups groups) {
        Classes classes = Classes.of(Arrays.stream(labels)
                .distinct()
                .sorted()
                .mapToObj(Integer::toString)
                .toList());
        List<String> names = Arrays.stream(labels).mapToObj(Integer::toString).toList();
        return new Dataset(ArrayTrials.of(layout, trials, names, classes, groups));
    }

    /**
     * The trials of several data sets, such as those of several subjects.
     *
     * @throws InputException if there is none, or their classes differ
     */
    public static Dataset pool(List<Dataset> parts) {
        if (parts.isEmpty()) {
            throw new InputException("there is no data set to pool. Give at least one.");
        }
        return new Dataset(
                Selection.pool(parts.stream().map(Dataset::selection).toList()),
                parts.stream().flatMap(part -> part.cues.stream()).toList());
    }

    /** The names of the classes. */
    public List<String> classes() {
        return selection.classes().names();
    }

    /** The events that are trials, and the class of each. */
    public Classes labels() {
        return selection.classes();
    }

    /**
     * Each subject with its recordings, in which exactly these trials are the events of the {@link #labels()}. The
     * trials come in the order of recording, and one window of a {@linkplain Cue#block() block} brings all the others.
     *
     * @throws InputException if the trials were {@link #changed}
     */
    public List<Subject> subjects() {
        return selection.subjects();
    }

    /** A cue for each trial. */
    public List<Cue> cues() {
        return cues;
    }

    /** The number of trials. */
    public int size() {
        return cues.size();
    }

    /** The number of trials of each class. */
    public int[] counts() {
        return selection.counts();
    }

    /** These trials, in this order. The indices count from 0. */
    public Dataset select(int... indices) {
        int[] kept = indices.clone();
        return new Dataset(selection.select(kept), Lists.pick(cues, kept));
    }

    /** The trials whose index passes a test. */
    public Dataset where(IntPredicate test) {
        return select(IntStream.range(0, size()).filter(test).toArray());
    }

    /**
     * The trials that a pipeline can cut: those whose windows all stay within their segment.
     *
     * @throws InputException if a subject has none, or the runs do not suit the pipeline
     */
    public Dataset usableBy(Pipeline pipeline) {
        return usableAfter(pipeline.plan().preparations());
    }

    /**
     * Cuts the trials for some pipelines now. Where none of them {@linkplain Stage#readsSamples() reads samples}, only
     * the covariances are kept. Should anything ask for samples after all, their run is read and cut once more.
     *
     * @throws InputException as {@link #usableBy}
     */
    public void prepareFor(List<Pipeline> pipelines) {
        List<Branch> branches = pipelines.stream()
                .flatMap(pipeline -> pipeline.plan().candidates().stream())
                .flatMap(plan -> plan.branches().stream())
                .toList();
        StageException.reporting(() -> selection.prepareFor(branches));
    }

    Dataset usableAfter(List<Preparation> preparations) {
        return keeping(() -> selection.usable(selection.recipes(preparations)));
    }

    /** The trials that share no sample with a test trial, so that overlapping windows cannot leak into training. */
    public Dataset apartFrom(Dataset test, Pipeline pipeline) {
        return keeping(() -> selection.apartFrom(test.selection, pipeline.plan().preparations()));
    }

    /** Equal subsets are the same object, so pipelines that start alike go on sharing their work. */
    Dataset keeping(Supplier<BitSet> choice) {
        BitSet kept = StageException.reporting(choice);
        return kept.cardinality() == size() ? this : subsets.get(kept, () -> where(kept::get));
    }

    /**
     * A fold from 0 for each trial, drawn so that the folds are as equal as can be in size and in each class. The
     * windows of one {@linkplain Cue#block() block} get the same fold.
     *
     * @throws InputException unless there is at least one fold
     */
    public int[] stratify(int folds, Seed seed) {
        if (folds < 1) {
            throw new InputException("the trials cannot be dealt to " + folds + " folds. Ask for at least one.");
        }
        return Stratification.deal(selection, folds, seed);
    }

    /**
     * This data set with some trials marked as other people's, which only help to fit a subject's model. A stage can
     * tell them by {@link Origin#own()}; one that does not ask learns from all alike.
     *
     * @param isOthers a test of a trial's index
     */
    public Dataset withOthers(IntPredicate isOthers) {
        return new Dataset(selection.withOthers(isOthers), cues);
    }

    /** These trials under other classes, as a permutation test needs. The caches stay shared. */
    public Dataset relabelled(int... classIndices) {
        return new Dataset(selection.relabelled(classIndices));
    }

    /**
     * This data set with its trials changed right after {@code epoch}, as contamination needs.
     *
     * @param reference trials from which the change may take its scale
     * @param change from the reference's trials and this set's to as many new ones
     */
    public Dataset changed(Dataset reference, BiFunction<List<Trial>, List<Trial>, List<Trial>> change) {
        return new Dataset(selection.changed(reference.selection, change), cues);
    }

    /** The usable trials as they are after {@code epoch}, in a pipeline's first branch. */
    public Trials trials(Pipeline pipeline) {
        return usableBy(pipeline)
                .selection
                .cutFor(pipeline.plan().preparations().get(0))
                .trials();
    }

    /** What reading, preprocessing and cutting for a pipeline have to report. */
    public List<Note> notes(Pipeline pipeline) {
        return StageException.reporting(
                () -> selection.notes(selection.recipes(pipeline.plan().preparations())));
    }

    @Override
    public String toString() {
        int[] counts = counts();
        List<String> classes = IntStream.range(0, counts.length)
                .mapToObj(c -> classes().get(c) + " " + counts[c])
                .toList();
        long runs = selection.events().stream().map(TrialEvent::run).distinct().count();
        long subjects = cues.stream().map(Cue::subject).distinct().count();
        return Text.count(size(), "trial") + " (" + Text.list(classes) + ") in " + Text.count(runs, "run") + " of "
                + Text.count(subjects, "subject");
    }

    Selection selection() {
        return selection;
    }
}
