package eeg.bench.run;

import eeg.api.Pipeline;
import eeg.math.Parallel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One run of an evaluation: different pipelines on a cohort. What the store has already is not computed again. */
public record Batch(Protocol protocol, Cohort cohort, List<Pipeline> pipelines, int threads, Optional<Archive> store) {
    /** For each subject that passes the test, a result for each pipeline. */
    public List<List<Outcome>> run(IntPredicate wanted, DoubleConsumer progress) {
        int[] subjects =
                IntStream.range(0, cohort.tested().size()).filter(wanted).toArray();
        double[] done = new double[1];
        DoubleConsumer advance = share -> {
            synchronized (done) {
                done[0] += share / subjects.length;
                progress.accept(Math.min(1, done[0]));
            }
        };
        return Parallel.run(threads, () -> {
            if (store.isPresent()) {
                return resume(store.get(), subjects, advance);
            }
            IntFunction<SubjectRun> runs = cohort.open(protocol, pipelines);
            return Parallel.range(subjects.length, i -> runs.apply(subjects[i]).run(pipelines, advance));
        });
    }

    /** A subject's units in the store, and the result of each pipeline that is known so far. */
    private record Progress(Archive.Shelf shelf, Map<Pipeline, Outcome> known) {}

    private List<List<Outcome>> resume(Archive from, int[] subjects, DoubleConsumer advance) {
        List<Progress> progress = Parallel.range(subjects.length, i -> {
            Progress subject =
                    new Progress(from.shelf(cohort, cohort.tested().get(subjects[i]), protocol), new HashMap<>());
            pipelines.forEach(p ->
                    subject.shelf().find(p).ifPresent(result -> subject.known().put(p, result)));
            return subject;
        });
        List<Pipeline> needed = pipelines.stream()
                .filter(p ->
                        progress.stream().anyMatch(subject -> !subject.known().containsKey(p)))
                .toList();
        // Opening a pooled cohort reads all its subjects, so that is put off until something is missing.
        Optional<IntFunction<SubjectRun>> runs =
                needed.isEmpty() ? Optional.empty() : Optional.of(cohort.open(protocol, needed));
        return Parallel.range(subjects.length, i -> {
            Progress subject = progress.get(i);
            List<Pipeline> missing =
                    needed.stream().filter(p -> !subject.known().containsKey(p)).toList();
            if (missing.isEmpty()) {
                advance.accept(1);
            } else {
                List<Outcome> fresh = runs.orElseThrow().apply(subjects[i]).run(missing, advance);
                for (int p = 0; p < missing.size(); p++) {
                    subject.shelf().put(missing.get(p), fresh.get(p));
                    subject.known().put(missing.get(p), fresh.get(p));
                }
            }
            return pipelines.stream()
                    .map(p -> Objects.requireNonNull(subject.known().get(p)))
                    .toList();
        });
    }
}
