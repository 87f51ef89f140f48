package eeg.math;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Loops that use the threads of the {@link ForkJoinPool} they are called in, and are plain loops anywhere else. So the
 * caller at the top decides how many threads there are, loops nest, and results never depend on the number.
 *
 * <p>Items start in order, and at most one a thread is in work, so memory follows the threads and not the items.
 */
public final class Parallel {
    private Parallel() {}

    /** The function of each item, in order. Fails as {@link #range}. */
    public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> function) {
        return range(items.size(), i -> function.apply(items.get(i)));
    }

    /**
     * The function of 0 to n − 1, in order. After a failure no further item starts, and once those in work have ended,
     * the very exception of the lowest failed index is thrown.
     */
    public static <R> List<R> range(int n, IntFunction<? extends R> function) {
        ForkJoinPool pool = ForkJoinTask.getPool();
        ParallelLoop<R> loop = new ParallelLoop<>(n, function);
        loop.runWithHelpers(pool == null ? 0 : Math.min(n, pool.getParallelism()) - 1);
        return loop.results();
    }

    /**
     * Runs the work in a new pool of exactly this many threads, waits for it, and throws whatever it throws.
     *
     * @throws IllegalArgumentException if there is not at least one thread
     */
    public static <R> R run(int threads, Supplier<R> work) {
        if (threads < 1) {
            throw new IllegalArgumentException("Expected at least one thread, but got " + threads);
        }
        ForkJoinPool pool = new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                threads,
                threads,
                0,
                saturated -> true,
                1,
                TimeUnit.MINUTES);
        try {
            // Not pool.invoke, which may run the work on the calling thread, outside the pool.
            ParallelLoop<R> loop = new ParallelLoop<>(1, i -> work.get());
            CompletableFuture.runAsync(loop, pool).join();
            return loop.results().get(0);
        } finally {
            pool.shutdown();
        }
    }
}
