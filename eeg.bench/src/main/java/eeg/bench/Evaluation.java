package eeg.bench;

import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.bench.contaminate.Contamination;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Tests pipelines on the same folds. It is immutable, and its results do not depend on the number of threads.
 *
 * <pre>{@code
 * List<Result> results = Evaluation.of(Classes.parse("T1=left,T2=right"))
 *         .with(pipeline).with(Scheme.repeated(20, 5)).run(subjects);
 * }</pre>
 */
public final class Evaluation {
    private static final int MOST_PERMUTATIONS = 100_000;

    private record Entry(String name, Pipeline pipeline) {}

    /** How the work is done. None of it changes a result. */
    private record Means(int threads, DoubleConsumer progress, Optional<Store> store) {}

    private final Protocol protocol;
    private final List<Entry> entries;
    private final Means means;

    private Evaluation(Protocol protocol, List<Entry> entries, Means means) {
        this.protocol = protocol;
        this.entries = List.copyOf(entries);
        this.means = means;
    }

    /** An evaluation of these classes by 5 repeats of 5 folds, with seed 0, on all cores. */
    public static Evaluation of(Classes classes) {
        return new Evaluation(
                new Protocol(classes, Scheme.repeated(5, 5), Contamination.none(), false, 0, Checks.NONE),
                List.of(),
                new Means(Runtime.getRuntime().availableProcessors(), done -> {}, Optional.empty()));
    }

    /** Adds a pipeline. */
    public Evaluation with(Pipeline pipeline) {
        return with(pipeline.toString(), pipeline);
    }

    /** Adds a pipeline under a name. */
    public Evaluation with(String name, Pipeline pipeline) {
        List<Entry> more = new ArrayList<>(entries);
        more.add(new Entry(name, pipeline));
        return new Evaluation(protocol, more, means);
    }

    /** Sets how trials are divided into training and test. */
    public Evaluation with(Scheme scheme) {
        return under(protocol.with(scheme));
    }

    /**
     * Adds artefacts to the data. Pipelines with the same channels and window get the same draws; in the raw recording
     * all do.
     */
    public Evaluation with(Contamination contamination) {
        return under(protocol.with(contamination));
    }

    /** Keeps each finished unit of work in a store, and takes from it what is there already. */
    public Evaluation with(Store store) {
        return new Evaluation(protocol, entries, new Means(means.threads(), means.progress(), Optional.of(store)));
    }

    /** Lets all trials of the other subjects join each subject's training trials. All are then in memory at once. */
    public Evaluation withOtherSubjects() {
        return under(protocol.withOtherSubjects());
    }

    /** Sets the seed of the folds, the contamination and the methods. */
    public Evaluation withSeed(long seed) {
        return under(protocol.withSeed(seed));
    }

    /** Adds the {@linkplain Result#eyeCheck() eye check}, with its stages from a registry. It never fails a run. */
    public Evaluation withEyeCheck(Registry registry) {
        Checks now = protocol.checks();
        return under(protocol.with(new Checks(Optional.of(registry), now.permutations(), now.separateFits())));
    }

    /** Adds the {@linkplain Result#permutationTest() permutation test}. Each shuffle costs as much as one repeat. */
    public Evaluation withPermutations(int count) {
        if (count < 0 || count > MOST_PERMUTATIONS) {
            throw new InputException(
                    "the permutations must be from 0 to " + MOST_PERMUTATIONS + ", not " + count + ".");
        }
        Checks now = protocol.checks();
        return under(protocol.with(new Checks(now.eyes(), count, now.separateFits())));
    }

    /** Keeps the pipelines of a fold from sharing work, so that each {@link SubjectResult#fitSeconds} is its own. */
    public Evaluation withSeparateFits() {
        Checks now = protocol.checks();
        return under(protocol.with(new Checks(now.eyes(), now.permutations(), true)));
    }

    private Evaluation under(Protocol changed) {
        return new Evaluation(changed, entries, means);
    }

    /** Sets the number of threads, which is also the most subjects that are in memory at once. */
    public Evaluation withThreads(int count) {
        if (count < 1 || count > 1024) {
            throw new InputException("the number of threads must be from 1 to 1024, not " + count + ".");
        }
        return new Evaluation(protocol, entries, new Means(count, means.progress(), means.store()));
    }

    /** Reports the share of the work that is done, from any thread, one call at a time. */
    public Evaluation withProgress(DoubleConsumer listener) {
        return new Evaluation(protocol, entries, new Means(means.threads(), listener, means.store()));
    }

    /** A result for each pipeline, in the order in which they were added. */
    public List<Result> run(List<Subject> subjects) {
        return results(batch(subjects));
    }

    /**
     * Trains on some recordings and tests on others, once, or N times under the scheme {@code Nxsplit}. Subjects are
     * paired by name, or because there is one on each side. If no name is on both sides, all training subjects train
     * together.
     */
    public List<Result> run(List<Subject> training, List<Subject> test) {
        return results(batch(training, test));
    }

    /** Does one shard's part of {@link #run(List)} into the store. Once all have, that call only collects. */
    public void runShard(Shard shard, List<Subject> subjects) {
        fill(batch(subjects), shard);
    }

    /** Does one shard's part of {@link #run(List, List)} into the store. */
    public void runShard(Shard shard, List<Subject> training, List<Subject> test) {
        fill(batch(training, test), shard);
    }

    private Batch batch(List<Subject> subjects) {
        if (protocol.pooled() && subjects.size() < 2) {
            throw new InputException("training on other subjects needs at least two, and there is "
                    + Text.count(subjects.size(), "subject") + ". Give each subject's runs in a folder of their own.");
        }
        return batch(protocol, protocol.pooled() ? Cohort.together(subjects) : Cohort.apart(subjects));
    }

    private Batch batch(List<Subject> training, List<Subject> test) {
        Protocol split =
                protocol.scheme().unit() == Scheme.Unit.SPLIT ? protocol : protocol.with(Scheme.parse("split"));
        return batch(split, Cohort.split(training, test, protocol.withOthers()).testing(test));
    }

    private Batch batch(Protocol chosen, Cohort cohort) {
        if (entries.isEmpty() || cohort.tested().isEmpty()) {
            throw new InputException("an evaluation needs at least one pipeline and one subject.");
        }
        List<Pipeline> pipelines =
                entries.stream().map(Entry::pipeline).distinct().toList();
        return new Batch(chosen, cohort, pipelines, means.threads(), means.store());
    }

    private List<Result> results(Batch batch) {
        List<List<SubjectResult>> bySubject = batch.run(subject -> true, means.progress());
        List<Result> results = new ArrayList<>();
        for (Entry entry : entries) {
            int place = batch.pipelines().indexOf(entry.pipeline());
            results.add(new Result(
                    entry.name(),
                    entry.pipeline(),
                    bySubject.stream().map(all -> all.get(place)).toList()));
        }
        return List.copyOf(results);
    }

    private void fill(Batch batch, Shard shard) {
        if (means.store().isEmpty()) {
            throw new InputException(
                    "a shard needs a store to leave its results in. Add one with Evaluation.with(Store).");
        }
        batch.run(shard::takes, means.progress());
    }

    /** The classes, scheme, contamination and seed, in one line. */
    @Override
    public String toString() {
        return protocol.toString();
    }
}
