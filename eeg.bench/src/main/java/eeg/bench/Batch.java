package eeg.bench;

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

/** One run of an evaluation: different pipelines on a cohort, less what a store has already. */
record Batch(Protocol protocol, Cohort cohort, List<Pipeline> pipelines, int threads, Optional<Store> store) {
    /** For each subject that passes the test, a result for each pipeline. */
    List<List<SubjectResult>> run(IntPredicate wanted, DoubleConsumer progress) {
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
    private record Stock(Store.Shelf shelf, Map<Pipeline, SubjectResult> known) {}

    private List<List<SubjectResult>> resume(Store from, int[] subjects, DoubleConsumer advance) {
        List<Stock> stocks = Parallel.range(subjects.length, i -> {
            Stock stock = new Stock(from.shelf(cohort, cohort.tested().get(subjects[i]), protocol), new HashMap<>());
            pipelines.forEach(
                    p -> stock.shelf().find(p).ifPresent(result -> stock.known().put(p, result)));
            return stock;
        });
        List<Pipeline> needed = pipelines.stream()
                .filter(p -> stocks.stream().anyMatch(stock -> !stock.known().containsKey(p)))
                .toList();
        // Opening a pooled cohort reads everyone.
        Optional<IntFunction<SubjectRun>> runs =
                needed.isEmpty() ? Optional.empty() : Optional.of(cohort.open(protocol, needed));
        return Parallel.range(subjects.length, i -> {
            Stock stock = stocks.get(i);
            List<Pipeline> missing =
                    needed.stream().filter(p -> !stock.known().containsKey(p)).toList();
            if (missing.isEmpty()) {
                advance.accept(1);
            } else {
                List<SubjectResult> fresh =
                        runs.orElseThrow().apply(subjects[i]).run(missing, advance);
                for (int p = 0; p < missing.size(); p++) {
                    stock.shelf().put(missing.get(p), fresh.get(p));
                    stock.known().put(missing.get(p), fresh.get(p));
                }
            }
            return pipelines.stream()
                    .map(p -> Objects.requireNonNull(stock.known().get(p)))
                    .toList();
        });
    }
}
