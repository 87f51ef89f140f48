package eeg.api;

import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Memo;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Seed;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Recordings and the cues at which trials are to be cut from them: what a pipeline is fitted on and tested on.
 *
 * <p>Every selection from a data set shares its caches. However many folds and pipelines there are, each run is
 * filtered once, and each trial computes its covariance once.
 */
public final class Dataset {
    private final Classes classes;
    private final List<Cue> cues;
    private final Sources sources;
    private final Function<Intake, List<Optional<Trial>>> cutter;
    private final Memo memo = new Memo();

    /** The subjects behind a data set, and the intake of each front for them. */
    private record Sources(List<Source> list, Memo intakes) {}

    private Dataset(Classes classes, List<Cue> cues, Sources sources, Function<Intake, List<Optional<Trial>>> cutter) {
        this.classes = classes;
        this.cues = List.copyOf(cues);
        this.sources = sources;
        this.cutter = cutter;
    }

    private static Dataset of(Classes classes, Source source) {
        return new Dataset(
                classes,
                source.cues(),
                new Sources(List.of(source), new Memo()),
                intake -> source.cut(intake).trials());
    }

    /** The trials of one subject's runs. Rejected trials are left out, and a class without an event is an error. */
    public static Dataset of(String subject, List<Recording> runs, Classes classes) {
        if (runs.isEmpty()) {
            throw new InputException(subject + ": there is no recording. Give at least one.");
        }
        return of(classes, new Source(runs, Cues.find(subject, runs, classes)));
    }

    /**
     * Ready-cut trials, indexed by trial, channel and sample. The classes are the labels, in sorted order. Each call
     * makes a run of its own, which overlaps no other.
     */
    public static Dataset ofTrials(Layout layout, double[][][] trials, List<String> labels) {
        List<Matrix> matrices = Arrays.stream(trials).map(Matrix::of).toList();
        Classes classes = Classes.of(labels.stream().distinct().sorted().toList());
        List<Recording> runs = List.of(Recording.ofTrials("trials", layout, matrices, labels));
        Cues named = Cues.find("trials", runs, classes);
        // All such sets have one name, so only identity can tell their runs apart.
        Object run = new Object();
        List<Cue> cues = named.list().stream().map(cue -> cue.inRun(run)).toList();
        return of(classes, new Source(runs, new Cues(cues, named.notes())));
    }

    /** Trials to predict at some events of each run. Their class is known only where the label tells it. */
    static Dataset unlabelled(Classes classes, List<Recording> runs, Predicate<Event> wanted) {
        List<Cue> cues = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            for (Event event : runs.get(i).events()) {
                if (runs.get(i).form() != Recording.Form.REST && wanted.test(event)) {
                    int classIndex = classes.indexOf(event.label()).orElse(Cue.UNKNOWN);
                    cues.add(new Cue("", runs.get(i), i, event, classIndex));
                }
            }
        }
        return of(classes, new Source(runs, new Cues(cues, List.of())));
    }

    /** The trials of several data sets with the same classes, such as those of several subjects. */
    public static Dataset pool(List<Dataset> parts) {
        List<Dataset> all = List.copyOf(parts);
        Classes classes = all.get(0).classes;
        if (!all.stream().allMatch(part -> part.classes().equals(classes.names()))) {
            throw new InputException("data sets with different classes cannot be pooled. Give all the same classes.");
        }
        List<Cue> cues = all.stream().flatMap(part -> part.cues.stream()).toList();
        List<Source> sources = all.stream()
                .flatMap(part -> part.sources.list().stream())
                .distinct()
                .toList();
        return new Dataset(
                classes,
                cues,
                new Sources(sources, new Memo()),
                intake ->
                        all.stream().flatMap(part -> part.cut(intake).stream()).toList());
    }

    /** The names of the classes. */
    public List<String> classes() {
        return classes.names();
    }

    Classes labels() {
        return classes;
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
        int[] counts = new int[classes().size()];
        cues.forEach(cue -> counts[cue.classIndex()]++);
        return counts;
    }

    /** These trials, in this order. */
    public Dataset select(int... indices) {
        int[] kept = indices.clone();
        return new Dataset(classes, pick(cues, kept), sources, intake -> pick(cut(intake), kept));
    }

    /** The trials whose index passes a test. */
    public Dataset where(IntPredicate test) {
        return select(IntStream.range(0, size()).filter(test).toArray());
    }

    private static <T> List<T> pick(List<T> all, int[] indices) {
        List<T> picked = new ArrayList<>(indices.length);
        for (int index : indices) {
            picked.add(all.get(index));
        }
        return picked;
    }

    /** The trials that a pipeline can cut: those whose windows all stay within their segment. */
    public Dataset usableBy(Pipeline pipeline) {
        return usableBy(intakes(pipeline));
    }

    Dataset usableBy(List<Intake> intakes) {
        List<List<Optional<Trial>>> cuts = intakes.stream().map(this::cut).toList();
        return retain(i -> {
            for (List<Optional<Trial>> cut : cuts) {
                if (cut.get(i).isEmpty()) {
                    return false;
                }
            }
            return true;
        });
    }

    /** The trials that share no sample with a test trial, so that overlapping windows cannot leak into training. */
    public Dataset apartFrom(Dataset test, Pipeline pipeline) {
        List<Extent> own = Extent.of(this, intakes(pipeline));
        List<Extent> theirs = Extent.of(test, test.intakes(pipeline));
        return retain(i -> !own.get(i).overlapsAny(theirs));
    }

    /** Equal selections give the same object, so pipelines that start alike go on sharing their work. */
    private Dataset retain(IntPredicate test) {
        BitSet kept = new BitSet();
        for (int i = 0; i < size(); i++) {
            kept.set(i, test.test(i));
        }
        return kept.cardinality() == size() ? this : memo.get(kept, () -> where(kept::get));
    }

    /** A fold for each trial, drawn so that the folds are as equal as can be in size and in each class. */
    public int[] stratify(int folds, Seed seed) {
        SplittableRandom random = seed.random();
        int[] order = IntStream.range(0, size()).toArray();
        for (int i = order.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int moved = order[j];
            order[j] = order[i];
            order[i] = moved;
        }
        int[] fold = new int[size()];
        int dealt = 0;
        for (int c = 0; c < classes().size(); c++) {
            for (int trial : order) {
                if (cues.get(trial).classIndex() == c) {
                    fold[trial] = dealt++ % folds;
                }
            }
        }
        return fold;
    }

    /** These trials under other classes, as a permutation test needs. The caches stay shared. */
    public Dataset relabelled(int... classIndices) {
        List<Cue> changed = IntStream.range(0, size())
                .mapToObj(i -> cues.get(i)
                        .as(Objects.checkIndex(classIndices[i], classes().size())))
                .toList();
        return new Dataset(classes, changed, sources, this::cut);
    }

    /**
     * This data set with its trials changed right after {@code epoch}, as contamination needs.
     *
     * @param reference trials from which the change may take its scale
     * @param change from the reference's trials and this set's to as many new ones
     */
    public Dataset changed(Dataset reference, BiFunction<List<Trial>, List<Trial>, List<Trial>> change) {
        return new Dataset(classes, cues, sources, intake -> {
            Iterator<Trial> next =
                    change.apply(reference.present(intake), present(intake)).iterator();
            return cut(intake).stream()
                    .map(trial -> trial.map(old -> next.next()))
                    .toList();
        });
    }

    /** The usable trials as they are after {@code epoch}, in a pipeline's first branch. */
    public Trials trials(Pipeline pipeline) {
        return usableBy(pipeline).trials(intakes(pipeline).get(0));
    }

    /** What reading, preprocessing and cutting for a pipeline have to report. */
    public List<Note> notes(Pipeline pipeline) {
        return notes(intakes(pipeline));
    }

    List<Note> notes(List<Intake> intakes) {
        return intakes.stream()
                .flatMap(intake -> sources.list().stream().flatMap(source -> source.cut(intake).notes().stream()))
                .distinct()
                .toList();
    }

    private List<Intake> intakes(Pipeline pipeline) {
        return pipeline.fronts().stream().map(this::intake).toList();
    }

    Intake intake(Front front) {
        return sources.intakes()
                .get(
                        front,
                        () -> Intake.of(
                                front, sources.list().stream().map(Source::runs).toList()));
    }

    List<Optional<Trial>> cut(Intake intake) {
        return memo.get(intake, () -> cutter.apply(intake));
    }

    List<Trial> present(Intake intake) {
        return cut(intake).stream().flatMap(Optional::stream).toList();
    }

    /** The trials with their labels. All cues must be usable. */
    Trials trials(Intake intake) {
        return memo.get(List.of(Trials.class, intake), () -> {
            Labels labels =
                    Labels.of(classes(), cues.stream().mapToInt(Cue::classIndex).toArray());
            List<Trial> trials = present(intake);
            for (int i = 1; i < size(); i++) {
                if (!cues.get(i).sharesRunWith(cues.get(i - 1))) {
                    Intake.checkAlike(
                            cues.get(0).run(),
                            trials.get(0).layout(),
                            cues.get(i).run(),
                            trials.get(i).layout());
                }
            }
            return Trials.of(trials, labels);
        });
    }
}
