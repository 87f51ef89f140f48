package eeg.math;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
        Loop<R> loop = new Loop<>(n, function);
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int i = pool == null ? 1 : Math.min(n, pool.getParallelism()); i > 1; i--) {
            helpers.add(ForkJoinTask.adapt(loop).fork());
        }
        loop.run();
        for (int i = helpers.size() - 1; i >= 0; i--) {
            helpers.get(i).join();
        }
        return loop.results();
    }

    /** Runs the work in a new pool of exactly this many threads, waits for it, and throws whatever it throws. */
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
            Loop<R> loop = new Loop<>(1, i -> work.get());
            CompletableFuture.runAsync(loop, pool).join();
            return loop.results().get(0);
        } finally {
            pool.shutdown();
        }
    }

    /** Hands out indices to every thread that runs it, and keeps failures from the pool, which would copy them. */
    private static final class Loop<R> implements Runnable {
        private final IntFunction<? extends R> function;
        private final AtomicReferenceArray<R> results;
        private final AtomicInteger next = new AtomicInteger();
        private int failedAt = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Loop(int n, IntFunction<? extends R> function) {
            this.function = function;
            this.results = new AtomicReferenceArray<>(n);
        }

        @Override
        public void run() {
            for (int i = next.getAndIncrement(); i < results.length(); i = next.getAndIncrement()) {
                try {
                    results.set(i, function.apply(i));
                } catch (RuntimeException | Error e) {
                    fail(i, e);
                }
            }
        }

        private synchronized void fail(int index, Throwable thrown) {
            next.set(results.length());
            if (index < failedAt) {
                failedAt = index;
                failure = thrown;
            }
        }

        synchronized List<R> results() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
            List<R> out = new ArrayList<>(results.length());
            for (int i = 0; i < results.length(); i++) {
                out.add(results.get(i));
            }
            return Collections.unmodifiableList(out);
        }
    }
}
