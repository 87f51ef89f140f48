package eeg.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTest {
    @Test
    void nestedLoopsKeepTheirOrderAndTheirThreads() {
        for (int threads = 1; threads <= 4; threads++) {
            Set<Thread> seen = ConcurrentHashMap.newKeySet();
            AtomicInteger inWork = new AtomicInteger();
            AtomicInteger most = new AtomicInteger();
            List<List<Integer>> results = Parallel.run(
                    threads,
                    () -> Parallel.range(200, i -> {
                        most.accumulateAndGet(inWork.incrementAndGet(), Math::max);
                        List<Integer> inner = Parallel.range(20, j -> {
                            seen.add(Thread.currentThread());
                            return 20 * i + j;
                        });
                        inWork.decrementAndGet();
                        return inner;
                    }));
            assertEquals(
                    IntStream.range(0, 4000).boxed().toList(),
                    results.stream().flatMap(List::stream).toList());
            assertTrue(seen.size() <= threads && most.get() <= threads);
        }
    }

    @Test
    void allThreadsWorkAtOnce() {
        Phaser meeting = new Phaser(3);
        assertEquals(List.of(1, 1, 1), Parallel.run(3, () -> Parallel.range(3, i -> meeting.arriveAndAwaitAdvance())));
    }

    @Test
    void aThreadWithNoItemLeftJoinsTheInnerLoopOfTheLast() {
        Phaser meeting = new Phaser(2);
        List<List<Integer>> phases = Parallel.run(2, () -> {
            Thread caller = Thread.currentThread();
            return Parallel.range(2, i -> {
                meeting.arriveAndAwaitAdvance();
                if (Thread.currentThread().equals(caller)) {
                    return List.of();
                }
                LockSupport.parkNanos(50_000_000);
                return Parallel.range(2, j -> meeting.arriveAndAwaitAdvance());
            });
        });
        assertEquals(List.of(2, 2), phases.stream().flatMap(List::stream).toList());
    }

    @Test
    void outsideAPoolItIsAPlainLoop() {
        Thread caller = Thread.currentThread();
        assertEquals(List.of(caller, caller), Parallel.map(List.of("a", "b"), item -> Thread.currentThread()));
    }

    @Test
    void theFirstFailureByIndexComesOutItself() {
        List<RuntimeException> failures = Parallel.range(50, i -> new IllegalStateException("item " + i));
        for (int threads = 1; threads <= 4; threads++) {
            int count = threads;
            RuntimeException thrown = assertThrows(
                    IllegalStateException.class,
                    () -> Parallel.run(
                            count,
                            () -> Parallel.range(50, i -> {
                                if (i >= 7) {
                                    throw failures.get(i);
                                }
                                return i;
                            })));
            assertSame(failures.get(7), thrown);
        }
    }
}
