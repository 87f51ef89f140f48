package eeg.math;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One loop of {@link Parallel}. It hands out its indices to every thread that runs it.
 *
 * <p>The pool only supplies threads. Its own join would copy exceptions, add threads, and sleep through the inner loops
 * of the last item, so the waiting is done here.
 */
final class ParallelLoop<R> implements Runnable {
    /** The loop whose item this thread is working on. */
    private static final ThreadLocal<@Nullable ParallelLoop<?>> CURRENT = new ThreadLocal<>();

    private final IntFunction<? extends R> function;
    private final AtomicReferenceArray<R> results;
    private final AtomicInteger next = new AtomicInteger();
    private final @Nullable ParallelLoop<?> outer = CURRENT.get();

    /** The loops of this nest that may have items left. It is also the lock of the fields below. */
    private final List<ParallelLoop<?>> open = outer == null ? new ArrayList<>() : outer.open;

    private int runners;
    private int failedAt = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    ParallelLoop(int n, IntFunction<? extends R> function) {
        this.function = function;
        this.results = new AtomicReferenceArray<>(n);
    }

    /** Runs all items on this thread and on up to this many more of its pool. */
    void runWithHelpers(int count) {
        synchronized (open) {
            open.add(this);
            open.notifyAll();
        }
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            helpers.add(ForkJoinTask.adapt(this).fork());
        }
        run();
        for (int i = count - 1; i >= 0; i--) {
            helpers.get(i).tryUnfork();
        }
        for (ParallelLoop<?> inner = awaitInnerLoop(); inner != null; inner = awaitInnerLoop()) {
            inner.run();
        }
    }

    @Override
    public void run() {
        ParallelLoop<?> before = CURRENT.get();
        CURRENT.set(this);
        countRunners(1);
        int i = next.getAndIncrement();
        try {
            for (; i < results.length(); i = next.getAndIncrement()) {
                results.set(i, function.apply(i));
            }
        } catch (RuntimeException | Error e) {
            fail(i, e);
        } finally {
            countRunners(-1);
            CURRENT.set(before);
        }
    }

    /** What the items gave, once all have ended; or the failure of the lowest index. */
    List<R> results() {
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

    /** A loop to help with inside one of this loop's items, or null when they have all ended. */
    private @Nullable ParallelLoop<?> awaitInnerLoop() {
        boolean interrupted = false;
        synchronized (open) {
            open.remove(this);
            ParallelLoop<?> inner = innerLoop();
            while (runners > 0 && inner == null) {
                try {
                    open.wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
                inner = innerLoop();
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            return inner;
        }
    }

    private @Nullable ParallelLoop<?> innerLoop() {
        for (ParallelLoop<?> loop : open) {
            if (loop.next.get() < loop.results.length() && loop.isInside(this)) {
                return loop;
            }
        }
        return null;
    }

    private boolean isInside(ParallelLoop<?> loop) {
        return outer != null && (outer.equals(loop) || outer.isInside(loop));
    }

    private void countRunners(int change) {
        synchronized (open) {
            runners += change;
            open.notifyAll();
        }
    }

    private void fail(int index, Throwable thrown) {
        next.set(results.length());
        synchronized (open) {
            if (index < failedAt) {
                failedAt = index;
                failure = thrown;
            }
        }
    }
}
