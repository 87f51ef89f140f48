package eeg.benchmarks;

import eeg.api.Dataset;
import eeg.api.Decoder;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.math.Matrix;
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
 * The latency of a live decision: a causal CSP model on 64 channels at 160 Hz, with a window of 3 s and a hop of 0.1 s.
 * It should stay under 1 ms at the 99th percentile.
 *
 * <p>The heap is fixed and touched beforehand, as docs/models.md advises for live use. While a heap grows, the
 * operating system's page faults take ten times as long as the decision.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"--add-modules=jdk.incubator.vector", "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
public class DecoderBenchmarks {
    private static final int CHANNELS = 64;
    private static final int RATE = 160;
    private static final int HOP = 16;
    private static final int TRIALS = 20;
    private static final int TRIAL_SECONDS = 4;

    private final Decoder decoder;
    private final List<double[][]> hops;
    private int next;

    /** Trains on noise, and fills the first window so that every later hop gives a decision. */
    public DecoderBenchmarks() {
        Random random = new Random(1);
        Layout layout =
                Layout.eeg(IntStream.range(0, CHANNELS).mapToObj(c -> "e" + c).toList(), RATE);
        Matrix samples = Matrix.generate(CHANNELS, TRIALS * TRIAL_SECONDS * RATE, (c, t) -> 10 * random.nextGaussian());
        List<Event> events = IntStream.range(0, TRIALS)
                .mapToObj(i -> Event.at(i * TRIAL_SECONDS, i % 2 == 0 ? "a" : "b"))
                .toList();
        Dataset training =
                Dataset.of("S1", List.of(Recording.of("noise", layout, samples, events)), Classes.parse("a,b"));
        Pipeline pipeline = Pipeline.parse("bandpass(8,30) | epoch(0.5,3.5) | csp | logvar | lda");
        decoder = Decoder.of(pipeline.causal().fit(training), layout, (double) HOP / RATE);
        hops = IntStream.range(0, samples.columns() / HOP)
                .mapToObj(i -> samples.columnRange(i * HOP, (i + 1) * HOP).toArray())
                .toList();
        decoder.push(samples.toArray());
    }

    /** From the arrival of a hop's samples to its decision. */
    @Benchmark
    public Prediction decision() {
        next = (next + 1) % hops.size();
        return decoder.push(hops.get(next)).get(0);
    }
}
