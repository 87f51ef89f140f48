package eeg.bench;

import eeg.math.Parallel;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** Takes large jobs one at a time on each thread, so that memory follows the threads and not the number of jobs. */
final class Workers {
    private Workers() {}

    /** The results in order. After a failure no job is started, and the failure of the earliest job is thrown. */
    static <R> List<R> map(int threads, int jobs, IntFunction<R> job) {
        AtomicInteger next = new AtomicInteger();
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        NavigableMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
        Parallel.range(Math.min(threads, jobs), worker -> {
            for (int i = next.getAndIncrement(); i < jobs; i = next.getAndIncrement()) {
                try {
                    results.put(i, job.apply(i));
                } catch (RuntimeException e) {
                    failures.put(i, e);
                    next.set(jobs);
                }
            }
            return worker;
        });
        if (!failures.isEmpty()) {
            throw failures.firstEntry().getValue();
        }
        return List.copyOf(results.values());
    }
}
