package eeg.bench;

import eeg.api.Pipeline;
import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.bench.contaminate.Contamination;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;


/**
 * Tests pipelines on the same folds. It is immutable, and its results do not depend on the number of threads.
 *
 * <pre>{@code
 * List<Result> results = Evaluation.of(Classes.parse("T1=left,T2=right"))
 *         .with(pipeline).with(Scheme.repeated(20, 5)).run(subjects);
 * }</pre>
 */
public final class Evaluation {
    record Entry(String name, Pipeline pipeline) {}

    private final Protocol protocol;
    private final List<Entry> entries;
    private final int threads;
    private final DoubleConsumer progress;

    private Evaluation(Protocol protocol, List<Entry> entries, int threads, DoubleConsumer progress) {
        this.protocol = protocol;
        this.entries = List.copyOf(entries);
        this.threads = threads;
        this.progress = progress;
    }

    /** An evaluation of these classes by 5 repeats of 5 folds, with seed 0, on all cores. */
    public static Evaluation of(Classes classes) {
        Protocol protocol = new Protocol(classes, Scheme.repeated(5, 5), Contamination.none(), false, 0);
        return new Evaluation(protocol, List.of(), Runtime.getRuntime().availableProcessors(), done -> {});
    }

    /** Adds a pipeline. */
    public Evaluation with(Pipeline pipeline) {
        return with(pipeline.toString(), pipeline);
    }

    /** Adds a pipeline under a name. */
    public Evaluation with(String name, Pipeline pipeline) {
        List<Entry> more = new ArrayList<>(entries);
        more.add(new Entry(name, pipeline));
        return new Evaluation(protocol, more, threads, progress);
    }

    /** Sets how trials are divided into training and test. */
    public Evaluation with(Scheme scheme) {
        return under(scheme, protocol.contamination(), protocol.withOthers(), protocol.seed());
    }

    /** Adds artefacts to the data. Every pipeline gets the same draws. */
    public Evaluation with(Contamination contamination) {
        return under(protocol.scheme(), contamination, protocol.withOthers(), protocol.seed());
    }

    /** Lets all trials of the other subjects join each subject's training trials. All are then in memory at once. */
    public Evaluation withOtherSubjects() {
        return under(protocol.scheme(), protocol.contamination(), true, protocol.seed());
    }

    /** Sets the seed of the folds, the contamination and the methods. */
    public Evaluation withSeed(long seed) {
        return under(protocol.scheme(), protocol.contamination(), protocol.withOthers(), seed);
    }

    private Evaluation under(Scheme scheme, Contamination contamination, boolean withOthers, long seed) {
        Protocol changed = new Protocol(protocol.classes(), scheme, contamination, withOthers, seed);
        return new Evaluation(changed, entries, threads, progress);
    }

    /** Sets the number of threads, which is also the most subjects that are in memory at once. */
    public Evaluation withThreads(int count) {
        if (count < 1 || count > 1024) {
            throw new InputException("the number of threads must be from 1 to 1024, not " + count + ".");
        }
        return new Evaluation(protocol, entries, count, progress);
    }

    /** Reports the share of the work that is done, from any thread, one call at a time. */
    public Evaluation withProgress(DoubleConsumer listener) {
        return new Evaluation(protocol, entries, threads, listener);
    }

    /** A result for each pipeline, in the order in which they were added. */
    public List<Result> run(List<Subject> subjects) {
        if (protocol.pooled() && subjects.size() < 2) {
            throw new InputException("training on other subjects needs at least two, and there is "
                    + Text.count(subjects.size(), "subject") + ". Give each subject's runs in a folder of their own.");
        }
        return run(protocol.pooled() ? Cohort.together(subjects) : Cohort.apart(subjects));
    }

    /**
     * Trains on some recordings and tests on others, as often as the scheme repeats. Subjects are paired by name, or
     * because there is one on each side. If no name is on both sides, all training subjects train together.
     */
    public List<Result> run(List<Subject> training, List<Subject> test) {
        Evaluation split = with(Scheme.parse(
                protocol.scheme().unit() == Scheme.Unit.SPLIT
                        ? protocol.scheme().toString()
                        : "split"));
        return split.run(Cohort.split(training, test, protocol.withOthers()));
    }

    private List<Result> run(Cohort cohort) {
        if (entries.isEmpty() || cohort.tested().isEmpty()) {
            throw new InputException("an evaluation needs at least one pipeline and one subject.");
        }
        List<Pipeline> pipelines = entries.stream().map(Entry::pipeline).toList();
        int subjects = cohort.tested().size();
        double[] done = new double[1];
        DoubleConsumer advance = share -> {
            synchronized (done) {
                done[0] += share / subjects;
                progress.accept(Math.min(1, done[0]));
            }
        };
        List<List<SubjectResult>> bySubject = Parallel.run(threads, () -> {
            IntFunction<SubjectRun> runs = cohort.open(protocol, pipelines);
            return Workers.map(threads, subjects, s -> runs.apply(s).run(pipelines, advance));
        });
        return IntStream.range(0, entries.size())
                .mapToObj(p -> new Result(
                        entries.get(p).name(),
                        pipelines.get(p),
                        bySubject.stream().map(results -> results.get(p)).toList()))
                .toList();
    }

    /** The classes, scheme, contamination and seed, in one line. */
    @Override
    public String toString() {
        return protocol.toString();
    }
}
