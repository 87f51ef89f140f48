package eeg.cli.command;

import eeg.api.Decoder;
import eeg.api.Model;
import eeg.api.Prediction;
import eeg.api.StageException;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.math.Parallel;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Decodes noise on another thread while a stream's first window fills. The JVM compiles only code that has run for a
 * while, and until then a decision takes many times as long. The stream's own decoder sees none of the noise.
 */
final class Practice implements AutoCloseable {
    /** After so many decisions, real or not, the compiler has little left to do. */
    private static final int DECISIONS = 300;

    /** A slow model must not keep a core from its stream. */
    private static final long LONGEST_NANOS = TimeUnit.SECONDS.toNanos(4);

    private static final double HOP = 0.05;
    private static final double MICROVOLTS = 50;

    /** In one of so many hops a quarter of the channels are far louder, so that the cleaning stages run too. */
    private static final int BURST_EVERY = 40;

    private final AtomicInteger left = new AtomicInteger(DECISIONS);

    /** Starts at once. {@code use} does with each decision what the stream would, but for printing it. */
    Practice(Model model, Layout layout, int threads, Consumer<Prediction> use) {
        // With threads as in the stream, or the compiled code would be thrown away at its first parallel loop.
        Thread thread = new Thread(() -> Parallel.run(threads, () -> run(model, layout, use)), "practice");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns the number of decisions that were left to make. */
    private int run(Model model, Layout layout, Consumer<Prediction> use) {
        long start = System.nanoTime();
        SplittableRandom random = new SplittableRandom(0);
        try {
            Decoder decoder = Decoder.of(model, layout, HOP);
            for (int hop = 0; left.get() > 0 && System.nanoTime() - start < LONGEST_NANOS; hop++) {
                for (Prediction decision : decoder.push(noise(layout, hop % BURST_EVERY == 0, random))) {
                    use.accept(decision);
                    count();
                }
            }
        } catch (InputException | StageException e) {
            close(); // A stage may refuse noise. If the fault is real, the stream will meet and report it.
        }
        return left.get();
    }

    private static double[][] noise(Layout layout, boolean burst, SplittableRandom random) {
        double[][] block = new double[layout.size()][Math.max(1, layout.samples(HOP))];
        for (int c = 0; c < block.length; c++) {
            double size = burst && c % 4 == 0 ? 100 * MICROVOLTS : MICROVOLTS;
            for (int t = 0; t < block[c].length; t++) {
                block[c][t] = size * (random.nextDouble() - 0.5);
            }
        }
        return block;
    }

    /** Counts a decision. Those of the stream count too, so a replay is not held up for long. */
    void count() {
        left.updateAndGet(count -> Math.max(0, count - 1));
    }

    @Override
    public void close() {
        left.set(0);
    }
}
