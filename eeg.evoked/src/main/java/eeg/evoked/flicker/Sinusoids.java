package eeg.evoked.flicker;

import eeg.math.Matrix;
import eeg.math.Solve;
import java.util.List;

/** Sines and cosines, which together stand for a wave of any phase. */
public final class Sinusoids {
    private Sinusoids() {}

    /** Centred, orthonormal rows that span the waves of one or more frequencies in Hz, over the length of a trial. */
    public static Matrix basis(List<Double> frequencies, Stimuli stimuli) {
        Matrix waves = Matrix.generate(2 * frequencies.size(), stimuli.samples(), (row, t) -> {
            double angle = 2 * Math.PI * frequencies.get(row / 2) * t / stimuli.rate();
            return row % 2 == 0 ? StrictMath.sin(angle) : StrictMath.cos(angle);
        });
        return Solve.orthonormalRows(waves.centreRows());
    }
}
