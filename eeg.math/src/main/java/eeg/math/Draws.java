package eeg.math;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Random draws that are the same on every Java version. */
public final class Draws {
    /** Where the tail of Java's Gaussian sampler begins. */
    private static final double TAIL = 3.6360066255009458;

    /** The numbers that the sampler takes before it knows that a draw lies in the tail. */
    private static final int BEFORE_TAIL = 2;

    private Draws() {}

    /**
     * A standard Gaussian draw, as {@code nextGaussian()} of Java 17 gives it.
     *
     * <p>Later versions give the same value. But once in five million draws, far in the tail, they take fewer numbers from
     * the generator, and all draws after that differ. So a tail draw is made again here, from the same numbers.
     */
    public static double gaussian(SplittableRandom random) {
        Tape tape = new Tape(random);
        double draw = tape.nextGaussian();
        if (Math.abs(draw) < TAIL) {
            return draw;
        }
        // Marsaglia's method (1964): an exponential step beyond the edge, accepted by a second exponential draw.
        RandomGenerator again = tape.replay();
        double step;
        do {
            step = (1 / TAIL) * again.nextExponential();
        } while (again.nextExponential() < step * step / 2);
        return Math.copySign(TAIL + step, draw);
    }

    /** Passes a generator's numbers on, and keeps those that a tail draw would need again. */
    private static final class Tape implements RandomGenerator {
        private final SplittableRandom source;
        private int taken;
        private @Nullable Deque<Long> kept;

        Tape(SplittableRandom source) {
            this.source = source;
        }

        @Override
        public long nextLong() {
            long number = source.nextLong();
            if (++taken > BEFORE_TAIL) {
                kept = kept == null ? new ArrayDeque<>() : kept;
                kept.add(number);
            }
            return number;
        }

        RandomGenerator replay() {
            Deque<Long> numbers = Objects.requireNonNull(kept);
            return () -> numbers.isEmpty() ? source.nextLong() : numbers.remove();
        }
    }
}
