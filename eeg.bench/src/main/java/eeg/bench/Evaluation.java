package eeg.bench;

import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.audit.Check;
import eeg.api.audit.Finding;
import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.bench.contaminate.Contamination;
import eeg.bench.folds.FoldRule;
import eeg.bench.run.Archive;
import eeg.bench.run.AuditRecord;
import eeg.bench.run.Batch;
import eeg.bench.run.Cohort;
import eeg.bench.run.Extras;
import eeg.bench.run.Outcome;
import eeg.bench.run.Protocol;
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

    private record Named(String name, Pipeline pipeline) {}

    /** How the work is done. None of it changes a result. */
    private record Execution(int threads, DoubleConsumer progress, Optional<Archive> store) {}

    private final Protocol protocol;
    private final List<Named> pipelines;
    private final Execution execution;

    /** Those of the data set that this evaluation was made of, if it was. */
    private final List<Subject> ownSubjects;

    private Evaluation(Protocol protocol, List<Named> pipelines, Execution execution, List<Subject> ownSubjects) {
        this.ownSubjects = ownSubjects;
        this.protocol = protocol;
        this.pipelines = List.copyOf(pipelines);
        this.execution = execution;
    }

    /**
     * An evaluation of these classes with seed 0, on all cores, and with the standard checks. Until a scheme is set, it
     * takes 5 repeats of 5 folds, or {@linkplain SubjectResult#chosenScheme others} where a subject's design calls for them.
     */
    public static Evaluation of(Classes classes) {
        return new Evaluation(
                new Protocol(classes, Optional.empty(), Contamination.none(), false, 0, Extras.of(Registry.standard())),
                List.of(),
                new Execution(Runtime.getRuntime().availableProcessors(), done -> {}, Optional.empty()),
                List.of());
    }

    /**
     * An evaluation of a data set, for {@link #run()}. It is as {@link #of(Classes)}, with the eye check besides.
     *
     * @throws InputException as {@link Dataset#subjects()} does
     */
    public static Evaluation of(Dataset data) {
        Evaluation plain = of(data.labels()).withEyeCheck(Registry.standard());
        return new Evaluation(plain.protocol, plain.pipelines, plain.execution, data.subjects());
    }

    /** Adds a pipeline. */
    public Evaluation with(Pipeline pipeline) {
        return with(pipeline.toString(), pipeline);
    }

    /** Adds a pipeline under a name. */
    public Evaluation with(String name, Pipeline pipeline) {
        List<Named> more = new ArrayList<>(pipelines);
        more.add(new Named(name, pipeline));
        return new Evaluation(protocol, more, execution, ownSubjects);
    }

    /** Sets how trials are divided into training and test. */
    public Evaluation with(Scheme scheme) {
        return under(protocol.with(scheme.rule()));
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
        return new Evaluation(
                protocol,
                pipelines,
                new Execution(execution.threads(), execution.progress(), Optional.of(store.units())),
                ownSubjects);
    }

    /** Lets all trials of the other subjects join each subject's training trials. All are then in memory at once. */
    public Evaluation withOtherSubjects() {
        return under(protocol.withOtherSubjects());
    }

    /** Sets the seed of the folds, the contamination and the methods. */
    public Evaluation withSeed(long seed) {
        return under(protocol.withSeed(seed));
    }

    /** Audits with the checks of a registry, its plugins' included, in place of the standard registry's. */
    public Evaluation withChecks(Registry registry) {
        return under(protocol.with(protocol.extras().withChecks(Check.in(registry), registry)));
    }

    /** Audits with these checks and no others. */
    public Evaluation withChecks(List<Check> checks) {
        return under(protocol.with(
                protocol.extras().withChecks(checks, protocol.extras().registry())));
    }

    /**
     * Adds the {@linkplain Result#eyeCheck() eye check} to the audit, with its stages from a registry. It costs one repeat
     * of a small pipeline, and never fails a run.
     */
    public Evaluation withEyeCheck(Registry registry) {
        return under(protocol.with(protocol.extras().withEyeCheck(registry)));
    }

    /**
     * Adds the {@linkplain Result#permutationTest() permutation test}. Each shuffle costs as much as one repeat.
     *
     * @throws InputException unless the count is from 0 to 100,000
     */
    public Evaluation withPermutations(int count) {
        if (count < 0 || count > MOST_PERMUTATIONS) {
            throw new InputException(
                    "the permutations must be from 0 to " + MOST_PERMUTATIONS + ", not " + count + ".");
        }

        return under(protocol.with(protocol.extras().withPermutations(count)));
    }

    /** Keeps the pipelines of a fold from sharing work, so that each {@link SubjectResult#fitSeconds} is its own. */
    public Evaluation withSeparateFits() {

        return under(protocol.with(protocol.extras().withSeparateFits()));
    }

    private Evaluation under(Protocol changed) {
        return new Evaluation(changed, pipelines, execution, ownSubjects);
    }

    /**
     * Sets the number of threads, which is also the most subjects that are in memory at once.
     *
     * @throws InputException unless the count is from 1 to 1024
     */
    public Evaluation withThreads(int count) {
        if (count < 1 || count > 1024) {
            throw new InputException("the number of threads must be from 1 to 1024, not " + count + ".");
        }
        return new Evaluation(
                protocol, pipelines, new Execution(count, execution.progress(), execution.store()), ownSubjects);
    }

    /** Reports the share of the work that is done, from 0 to 1. The calls come from any thread, one at a time. */
    public Evaluation withProgress(DoubleConsumer listener) {
        return new Evaluation(
                protocol, pipelines, new Execution(execution.threads(), listener, execution.store()), ownSubjects);
    }

    /**
     * As {@link #run(List)}, on the data set that this evaluation was {@linkplain #of(Dataset) made of}.
     *
     * @throws InputException if there is none
     */
    public List<Result> run() {
        if (ownSubjects.isEmpty()) {
            throw new InputException("this evaluation has no trials of its own. Start it with Evaluation.of(Dataset),"
                    + " or give the subjects to run(subjects).");
        }
        return run(ownSubjects);
    }

    /**
     * A result for each pipeline, in the order in which they were added.
     *
     * @throws InputException if there is no pipeline or subject, a recording cannot be read, or the trials do not fit
     *     the scheme or a pipeline
     */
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

    /**
     * Does one shard's part of {@link #run(List)} into the store. Once all have, that call only collects.
     *
     * @throws InputException if there is no store, and as {@link #run(List)} does
     */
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
        Protocol split = protocol.scheme().isGiven() ? protocol : protocol.with(FoldRule.given());
        return batch(split, Cohort.split(training, test, protocol.withOthers()).testing(test));
    }

    private Batch batch(Protocol chosen, Cohort cohort) {
        if (pipelines.isEmpty() || cohort.tested().isEmpty()) {
            throw new InputException("an evaluation needs at least one pipeline and one subject.");
        }
        List<Pipeline> distinct =
                pipelines.stream().map(Named::pipeline).distinct().toList();
        return new Batch(chosen, cohort, distinct, execution.threads(), execution.store());
    }

    private List<Result> results(Batch batch) {
        List<List<Outcome>> bySubject = batch.run(subject -> true, execution.progress());
        List<Result> results = new ArrayList<>();
        for (Named named : pipelines) {
            int place = batch.pipelines().indexOf(named.pipeline());
            List<Outcome> outcomes =
                    bySubject.stream().map(all -> all.get(place)).toList();
            List<Finding> findings = AuditRecord.findings(
                    outcomes.stream().map(Outcome::audit).toList(),
                    protocol.extras().activeChecks());
            results.add(new Result(named.name(), named.pipeline(), outcomes, findings));
        }
        return List.copyOf(results);
    }

    private void fill(Batch batch, Shard shard) {
        if (execution.store().isEmpty()) {
            throw new InputException(
                    "a shard needs a store to leave its results in. Add one with Evaluation.with(Store).");
        }
        batch.run(shard::takes, execution.progress());
    }

    /** The events that are trials, and the class of each. */
    public Classes classes() {
        return protocol.classes();
    }

    /** The artefacts that are added to the data. */
    public Contamination contamination() {
        return protocol.contamination();
    }

    /** The seed of the folds, the contamination and the methods. */
    public long seed() {
        return protocol.seed();
    }

    /** The classes, scheme, contamination and seed, in one line. */
    @Override
    public String toString() {
        return protocol.toString();
    }
}
