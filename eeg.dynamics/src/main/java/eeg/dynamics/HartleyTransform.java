package eeg.dynamics;

import eeg.math.Matrix;
import java.util.function.UnaryOperator;
import org.jtransforms.dht.DoubleDHT_1D;
import org.jtransforms.utils.CommonUtils;

/** The real form of the Fourier transform along each row, scaled to be orthonormal. It is its own inverse. */
final class HartleyTransform implements UnaryOperator<Matrix> {
    static {
        // Long rows would otherwise start threads of JTransforms, which outlive the work.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private final DoubleDHT_1D plan;

    HartleyTransform(int samples) {
        plan = new DoubleDHT_1D(samples);
    }

    @Override
    public Matrix apply(Matrix signal) {
        double[][] rows = signal.times(1 / Math.sqrt(signal.columns())).toArray();
        for (double[] row : rows) {
            plan.forward(row);
        }
        return Matrix.adopt(rows);
    }
}
