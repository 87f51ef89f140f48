package eeg.spatial;

import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.spatial.l1.GradientSteps;
import eeg.spatial.l1.NewtonSteps;
import eeg.spatial.l1.Solver;
import java.util.List;

/** The user's choice of how {@link CspL1} and {@link DspL1} climb their ratio. */
enum L1Solver {
    /** The paper's fixed steps, which stop below the maximum. */
    PAPER,
    /** Newton steps with a line search, up to a local maximum. */
    CONVERGED;

    static final Parameter<L1Solver> PARAMETER = Parameter.choice(
            "solver", PAPER, "paper takes fixed steps and stops early; converged reaches the maximum, and may overfit");
    static final Parameter<Integer> ITERATIONS = iterations(100);

    static Parameter<Integer> iterations(int usual) {
        return Parameter.integer("iterations", usual, "The most steps that a filter takes")
                .atLeast(1)
                .atMost(100_000);
    }

    /** The solver that the settings ask for, given the paper's steps and its absolute and relative tolerance. */
    static Solver of(Settings settings, List<Double> steps, double absolute, double relative) {
        int iterations = settings.get(ITERATIONS);
        return settings.get(PARAMETER) == PAPER
                ? new GradientSteps(steps, absolute, relative, iterations)
                : new NewtonSteps(iterations);
    }
}
