package eeg.dynamics;

import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;

/**
 * Solves {@code P = AᵀPB + Q} for stable A and B by doubling: step k adds the next 2ᵏ terms of {@code Σ AᵗᵀQBᵗ} with two
 * products. The powers belong to one matrix alone, so they are computed once for all its partners. A radius of 0.9
 * takes 8 steps, and 0.999 takes 14. Unlike a solution by eigenvectors, this is not troubled by repeated poles.
 */
final class SteinSolver {
    /** The relative size of the terms that are left out. */
    private static final double NEGLIGIBLE = 1e-13;

    private static final int MOST_STEPS = 40;

    /** A, A², A⁴ … until they vanish. */
    private final List<Matrix> powers = new ArrayList<>();

    private final double[] norms;

    SteinSolver(Matrix a) {
        for (Matrix power = a; power.norm() > NEGLIGIBLE && powers.size() < MOST_STEPS; power = power.times(power)) {
            powers.add(power);
        }
        norms = powers.stream().mapToDouble(Matrix::norm).toArray();
    }

    /** P, with this as A and the other as B. */
    Matrix solve(SteinSolver other, Matrix q) {
        Matrix sum = q;
        int steps = Math.min(norms.length, other.norms.length);
        for (int k = 0; k < steps && norms[k] * other.norms[k] > NEGLIGIBLE; k++) {
            sum = sum.plus(powers.get(k).transposeTimes(sum).times(other.powers.get(k)));
        }
        return sum;
    }
}
