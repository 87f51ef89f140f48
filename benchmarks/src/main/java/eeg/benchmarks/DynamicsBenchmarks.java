package eeg.benchmarks;

import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Seed;
import eeg.dynamics.LrLds;
import eeg.dynamics.Martin;
import eeg.dynamics.Rpca;
import eeg.math.Butterworth;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One subject of the size in Zhang et al. (2016): 280 trials of 21 channels by 250 samples, on all cores. Every call
 * makes new trials, so nothing is left in their caches.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
@Fork(
        value = 1,
        jvmArgs = {"--add-modules=jdk.incubator.vector", "-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class DynamicsBenchmarks {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int TRIALS = 280;
    private static final int CHANNELS = 21;
    private static final int SAMPLES = 250;
    private static final double RATE = 100;

    private final Random random = new Random(1);
    private final Matrix mixing = Matrix.generate(CHANNELS, CHANNELS, (i, j) -> random.nextGaussian() / (1 + j));
    private final List<Matrix> signals =
            IntStream.range(0, TRIALS).mapToObj(i -> rhythms()).toList();

    /** Identifies every trial at order 16, and measures every pair. */
    @Benchmark
    public List<double[]> martinDistances() {
        Martin martin = new Martin().order(16);
        Trials trials = trials();
        return Parallel.run(
                CORES, () -> Parallel.map(trials.list(), martin.fit(trials, Context.of(martin, new Seed(0)))::apply));
    }

    @Benchmark
    public List<Trial> rpca() {
        return Parallel.run(CORES, () -> Parallel.map(trials().list(), new Rpca()::apply));
    }

    @Benchmark
    public FeatureMap.Fitted lrLdsFit() {
        LrLds stage = new LrLds().order(16);
        return Parallel.run(CORES, () -> stage.fit(trials(), Context.of(stage, new Seed(0))));
    }

    /** Mixed sources in the band from 8 to 30 Hz, with a few spikes for robust PCA to find. */
    private Matrix rhythms() {
        double[][] sources = Matrix.generate(CHANNELS, SAMPLES, (i, j) -> random.nextGaussian())
                .toArray();
        Butterworth.bandPass(4, 8, 30, RATE).zeroPhase(sources);
        return mixing.times(Matrix.adopt(sources)).map(value -> random.nextDouble() < 0.0005 ? value + 20 : value);
    }

    private Trials trials() {
        Layout layout =
                Layout.eeg(IntStream.range(0, CHANNELS).mapToObj(i -> "E" + i).toList(), RATE);
        return Trials.of(
                signals.stream().map(signal -> Trial.of(layout, 0, signal)).toList(),
                Labels.of(
                        List.of("left", "right"),
                        IntStream.range(0, TRIALS).map(i -> i % 2).toArray()));
    }
}
