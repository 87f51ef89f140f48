package eeg.benchmarks;

import eeg.math.Butterworth;
import eeg.math.Eigen;
import eeg.math.IirFilter;
import eeg.math.Matrix;
import eeg.math.Spd;
import eeg.math.Vectors;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels once they are compiled, at the sizes of motor-imagery data: trials of three seconds at 160 Hz. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
public class MathBenchmarks {
    private static final int SAMPLES = 480;
    private static final double[] STEPS = {1e-4, 1e-3, 1e-2, 0.1, 1};

    @Param({"21", "64"})
    public int channels;

    private final Random random = new Random(1);
    private final IirFilter bandPass = Butterworth.bandPass(4, 8, 30, 160);
    private Matrix trial;
    private Matrix recording;
    private Matrix covariance;
    private Matrix total;
    private Matrix filters;
    private double[] projection;
    private double[] direction;

    @Setup
    @Initializer
    public void setUp() {
        trial = noise(channels, SAMPLES);
        recording = noise(channels, 20_000);
        covariance = trial.covariance();
        total = covariance.plus(noise(channels, SAMPLES).covariance());
        filters = noise(6, channels);
        projection = recording.row(0);
        direction = recording.row(1);
    }

    @Benchmark
    public Matrix covariance() {
        return trial.covariance();
    }

    @Benchmark
    public Matrix projectTrial() {
        return filters.times(trial);
    }

    @Benchmark
    public Matrix projectCovariance() {
        return covariance.congruence(filters);
    }

    /** With the copy that filtering in place needs. */
    @Benchmark
    public double[][] bandPassRecording() {
        double[][] rows = recording.toArray();
        bandPass.zeroPhase(rows);
        return rows;
    }

    @Benchmark
    public Eigen generalizedEnds() {
        return Eigen.generalizedEnds(covariance, total, 3, 3);
    }

    @Benchmark
    public Eigen symmetricEigen() {
        return Eigen.symmetric(covariance);
    }

    @Benchmark
    public Matrix matrixLogarithm() {
        return Spd.log(covariance);
    }

    @Benchmark
    public double[] l1LineSearch() {
        return Vectors.sumAbs(projection, direction, STEPS);
    }

    private Matrix noise(int rows, int columns) {
        return Matrix.generate(rows, columns, (i, j) -> random.nextGaussian());
    }

    /** Tells the null checker that a method sets the fields, as a constructor would. */
    @interface Initializer {}
}
