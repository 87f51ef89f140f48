package eeg.cli;

import eeg.math.Butterworth;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Symmetric;
import java.util.Set;

/**
 * Gets the SIMD kernels compiled while the command is still starting. Until then they run a hundred times slower, which
 * on real data keeps every core busy and the compiler waiting.
 */
final class WarmUp implements Runnable {
    private static final Set<String> HEAVY = Set.of("demo", "evaluate", "study", "train", "stream");

    private WarmUp() {}

    static void start(String... arguments) {
        if (arguments.length > 0 && HEAVY.contains(arguments[0])) {
            Thread thread = new Thread(new WarmUp(), "warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        // The order is that in which a job needs the kernels. Many short calls get each compiled whole, and only once.
        double[][] rows = Matrix.generate(128, 72, (i, j) -> (i * j) % 37).toArray();
        Butterworth.bandPass(4, 8, 30, 160).zeroPhase(rows);
        Matrix covariance = Matrix.adopt(rows).rowRange(0, 48).covariance();
        Matrix filters = Eigen.generalizedEnds(covariance, covariance.plusIdentity(1), 3, 3)
                .vectors();
        Symmetric.of(covariance).quadraticForms(filters.transposeTimes(filters));
    }
}
