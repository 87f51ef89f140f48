package eeg.api.cut;

import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Labels;
import eeg.api.data.Memo;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.plan.Branch;
import eeg.api.plan.Lists;
import eeg.api.plan.Plan;
import eeg.api.plan.Preparation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Some trials of one or more subjects, which are cut when a recipe asks for them.
 *
 * <p>A selection made from another takes its trials from that one. So however many folds and pipelines there are, each
 * run is filtered once, and each trial computes its covariance once.
 */
public final class Selection {
    /** The subjects that a selection comes from, the recipe for each preparation, and whether the trials differ from the runs. */
    private record Cohort(List<SubjectRuns> subjects, Memo recipes, boolean altered) {}

    private final Classes classes;
    private final List<TrialEvent> events;
    private final Cohort cohort;

    /** Gives a trial for each event, or nothing where the window leaves its segment. */
    private final Function<CutRecipe, List<Optional<Trial>>> supplier;

    private final Memo memo = new Memo();

    private Selection(
            Classes classes,
            List<TrialEvent> events,
            Cohort cohort,
            Function<CutRecipe, List<Optional<Trial>>> supplier) {
        this.classes = classes;
        this.events = List.copyOf(events);
        this.cohort = cohort;
        this.supplier = supplier;
    }

    private static Selection of(Classes classes, List<Recording> runs, TrialEvents events) {
        SubjectRuns subject = new SubjectRuns(runs, events);
        return new Selection(
                classes,
                events.list(),
                new Cohort(List.of(subject), new Memo(), false),
                recipe -> subject.cut(recipe).trials());
    }

    /** All trials of one subject's runs. */
    public static Selection of(String subject, List<Recording> runs, Classes classes) {
        return of(classes, runs, TrialEvents.find(subject, runs, classes));
    }

    /** Ready-cut trials that come from no file, and so share no samples with any others. */
    static Selection ofUnnamed(String subject, List<Recording> runs, Classes classes) {
        return of(classes, runs, TrialEvents.ofUnnamed(subject, runs, classes));
    }

    /** Trials to predict, at some events of each run. */
    public static Selection toPredict(List<Recording> runs, Classes classes, Predicate<Event> wanted) {
        return of(classes, runs, TrialEvents.toPredict(runs, classes, wanted));
    }

    /** The trials of several selections with the same classes, one after another. */
    public static Selection pool(List<Selection> parts) {
        Classes classes = parts.get(0).classes;
        if (!parts.stream().allMatch(part -> part.classes.names().equals(classes.names()))) {
            throw new InputException("data sets with different classes cannot be pooled. Give all the same classes.");
        }
        List<SubjectRuns> subjects = parts.stream()
                .flatMap(part -> part.cohort.subjects().stream())
                .distinct()
                .toList();
        return new Selection(
                classes,
                parts.stream().flatMap(part -> part.events.stream()).toList(),
                new Cohort(subjects, new Memo(), parts.stream().anyMatch(part -> part.cohort.altered())),
                recipe -> parts.stream()
                        .flatMap(part -> part.cut(recipe).stream())
                        .toList());
    }

    public Classes classes() {
        return classes;
    }

    public List<TrialEvent> events() {
        return events;
    }

    public int size() {
        return events.size();
    }

    /** The rate in hertz of the first run, ahead of preprocessing. */
    public double recordedRate() {
        return cohort.subjects().get(0).runs().get(0).layout().rate();
    }

    /** The number of trials of each class. */
    public int[] counts() {
        int[] counts = new int[classes.names().size()];
        events.forEach(event -> counts[event.classIndex()]++);
        return counts;
    }

    /** These trials, in this order. The caller must not change the array afterwards. */
    public Selection select(int[] indices) {
        return new Selection(classes, Lists.pick(events, indices), cohort, recipe -> Lists.pick(cut(recipe), indices));
    }

    /** These trials under other classes. */
    public Selection relabelled(int[] classIndices) {
        List<TrialEvent> changed = IntStream.range(0, size())
                .mapToObj(i -> events.get(i)
                        .inClass(Objects.checkIndex(
                                classIndices[i], classes.names().size())))
                .toList();
        return new Selection(classes, changed, cohort, this::cut);
    }

    /** These trials, with those at some indices marked as other people's. */
    public Selection withOthers(IntPredicate isOthers) {
        List<TrialEvent> marked = IntStream.range(0, size())
                .mapToObj(i -> isOthers.test(i) ? events.get(i).asOthers() : events.get(i))
                .toList();
        return new Selection(classes, marked, cohort, this::cut);
    }

    /** These trials, changed right after cutting by a function of the reference's trials and of these. */
    public Selection changed(Selection reference, BiFunction<List<Trial>, List<Trial>, List<Trial>> change) {
        return new Selection(classes, events, new Cohort(cohort.subjects(), cohort.recipes(), true), recipe -> {
            Iterator<Trial> next =
                    change.apply(reference.present(recipe), present(recipe)).iterator();
            return cut(recipe).stream()
                    .map(trial -> trial.map(old -> next.next()))
                    .toList();
        });
    }

    /** The recordings of each subject, in which exactly these trials are the events of the classes. */
    public List<Subject> subjects() {
        if (cohort.altered()) {
            throw new InputException("these trials were changed after cutting, so no recording holds them."
                    + " Give the unchanged data set, and add artefacts with Evaluation.with(Contamination).");
        }
        return SelectedRuns.of(cohort.subjects(), events, classes);
    }

    /** The recipe for each preparation. It takes the same channels in every selection from the same subjects. */
    public List<CutRecipe> recipes(List<Preparation> preparations) {
        return preparations.stream().map(this::recipe).toList();
    }

    private CutRecipe recipe(Preparation preparation) {
        return cohort.recipes()
                .get(
                        preparation,
                        () -> CutRecipe.of(
                                preparation,
                                cohort.subjects().stream()
                                        .map(SubjectRuns::runs)
                                        .toList()));
    }

    /** Cuts the trials for some branches, with their samples only where one reads them, and says which all can use. */
    public BitSet prepareFor(List<Branch> branches) {
        Map<Preparation, Boolean> readsSamples = new LinkedHashMap<>();
        branches.forEach(branch -> readsSamples.merge(branch.preparation(), branch.readsSamples(), Boolean::logicalOr));
        readsSamples.forEach(
                (preparation, reads) -> cohort.subjects().forEach(subject -> subject.cut(recipe(preparation), reads)));
        return usable(recipes(List.copyOf(readsSamples.keySet())));
    }

    /** The trials whose windows stay within their segment under all the recipes. */
    public BitSet usable(List<CutRecipe> recipes) {
        BitSet usable = new BitSet();
        usable.set(0, size());
        for (CutRecipe recipe : recipes) {
            List<Optional<Trial>> trials = cut(recipe);
            for (int i = 0; i < size(); i++) {
                usable.set(i, usable.get(i) && trials.get(i).isPresent());
            }
        }
        return usable;
    }

    /** The trials that share no sample with any of another selection. */
    public BitSet apartFrom(Selection others, List<Preparation> preparations) {
        List<TimeSpan> own = spans(preparations);
        Map<RunId, Coverage> theirs = new HashMap<>();
        for (TimeSpan span : others.spans(preparations)) {
            theirs.computeIfAbsent(span.cue().run().key(), unused -> new Coverage())
                    .add(span.first(), span.last());
        }
        BitSet apart = new BitSet();
        for (int i = 0; i < size(); i++) {
            Coverage taken = theirs.get(events.get(i).run().key());
            apart.set(
                    i,
                    taken == null
                            || taken.reachAt(own.get(i).last()) < own.get(i).first());
        }
        return apart;
    }

    private List<TimeSpan> spans(List<Preparation> preparations) {
        List<List<Optional<Trial>>> cuts =
                recipes(preparations).stream().map(this::cut).toList();
        List<TimeSpan> spans = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            List<Trial> windows = new ArrayList<>();
            for (List<Optional<Trial>> cut : cuts) {
                cut.get(i).ifPresent(windows::add);
            }
            spans.add(TimeSpan.of(events.get(i), windows));
        }
        return spans;
    }

    /** What reading, preprocessing and cutting have to report. */
    public List<Note> notes(List<CutRecipe> recipes) {
        return recipes.stream()
                .flatMap(recipe -> cohort.subjects().stream().flatMap(subject -> subject.cut(recipe).notes().stream()))
                .distinct()
                .toList();
    }

    /** The trials that can be cut, without their labels. */
    public List<Trial> present(CutRecipe recipe) {
        return cut(recipe).stream().flatMap(Optional::stream).toList();
    }

    /** The trials with their labels, for each branch of a plan. All must be {@link #usable}. */
    public List<CutTrials> cutFor(Plan plan) {
        return plan.branches().stream()
                .map(branch -> cutFor(branch.preparation()))
                .toList();
    }

    /** The trials with their labels. Pipelines that start alike get the same object, and so can share their fits. */
    public CutTrials cutFor(Preparation preparation) {
        return cutBy(recipe(preparation));
    }

    /** As {@link #cutFor(Preparation)}, on the channels that a model has chosen already. */
    public CutTrials cutBy(CutRecipe recipe) {
        return memo.get(List.of(CutTrials.class, recipe), () -> {
            Labels labels = Labels.of(
                            classes.names(),
                            events.stream().mapToInt(TrialEvent::classIndex).toArray())
                    .from(events.stream().map(event -> event.run().origin()).toList());
            List<Trial> trials = present(recipe);
            checkAlike(trials);
            return new CutTrials(recipe, Trials.of(trials, labels), notes(List.of(recipe)));
        });
    }

    private void checkAlike(List<Trial> trials) {
        for (int i = 1; i < size(); i++) {
            if (!events.get(i).sharesRunWith(events.get(i - 1))) {
                CutRecipe.checkAlike(
                        events.get(0).run().name(),
                        trials.get(0).layout(),
                        events.get(i).run().name(),
                        trials.get(i).layout());
            }
        }
    }

    private List<Optional<Trial>> cut(CutRecipe recipe) {
        return memo.get(recipe, () -> supplier.apply(recipe));
    }
}
