package eeg.dynamics;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Solve;
import eeg.math.Spd;
import java.util.List;

/**
 * Low-rank linear dynamical systems. Each trial's {@linkplain Lds system} is a point on a Grassmannian, and the training
 * points are split into a low-rank and a sparse part:
 *
 * <pre>
 * Q = an orthonormal basis of [C; CA; … CA^(length−1)]
 * v = QQᵀ as a vector, which does not depend on the basis
 * min ‖L‖* + λ‖E‖₁   with   L + E = [v₁ … vₙ] of the training trials
 * </pre>
 *
 * <p>The features of any trial are the coordinates of its v in the span of L.
 *
 * <p>Zhang, Sun, Tan and Liu 2016, <cite>Low-rank linear dynamical systems for motor imagery EEG</cite>,
 * doi:10.1155/2016/2637603.
 *
 * @param settings {@code order} and {@code length}
 */
public record LrLds(Settings settings) implements FeatureMap, LrLdsSetters {
    private static final Parameter<Integer> LENGTH = Parameter.integer(
                    "length", 3, "Blocks of the observability matrix; with 1 the dynamics play no part")
            .atLeast(1)
            .atMost(100);
    private static final Descriptor METHOD = Descriptor.of(
                    "lr-lds",
                    "Coordinates of a trial's dynamical system in the low-rank span of the training systems",
                    LrLds::new,
                    TrialSystem.ORDER,
                    LENGTH)
            .citing(TrialSystem.PAPER);

    /** With six states and three blocks. */
    public LrLds() {
        this(METHOD.defaults());
    }

    /**
     * With this many states. A fit needs at least as many channels.
     *
     * @throws eeg.api.data.InputException if the order is under 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new LrLds().order(order)}.
     */
    @Deprecated
    public static LrLds withOrder(int order) {
        return new LrLds(METHOD.defaults().with(TrialSystem.ORDER, order));
    }

    /** The split into L and E that a fit on these trials would make. Its parts have a row for each trial. */
    public Split split(Trials training) {
        List<Matrix> bases = Parallel.map(training.list(), this::basisOf);
        return split(bases, SubspaceEmbedding.of(bases));
    }

    private static Split split(List<Matrix> bases, SubspaceEmbedding embedding) {
        return new Rpca().weight(1).split(Matrix.ofRows(Parallel.map(bases, embedding::apply)));
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        List<Matrix> bases = TrialSystem.all(training, settings, this::basis, context);
        SubspaceEmbedding embedding = SubspaceEmbedding.of(bases);
        Split split = split(bases, embedding);
        if (!split.converged()) {
            context.note("the split of the training systems did not converge; used its last estimate");
        }
        Matrix axes = Spd.whitener(split.lowRank().gram()).times(split.lowRank());
        if (axes.rows() == 0) {
            context.note("the training systems have no low-rank part, so every trial gets the same feature");
            axes = Matrix.zeros(1, axes.columns());
        }
        return restore(embedding.state().with("axes", axes));
    }

    @Override
    public Fitted restore(State state) {
        SubspaceEmbedding embedding = SubspaceEmbedding.restore(state);
        Matrix axes = state.matrix("axes");
        return new Fitted() {
            @Override
            public double[] apply(Trial trial) {
                return axes.times(embedding.apply(basisOf(trial)));
            }

            @Override
            public State state() {
                return state;
            }
        };
    }

    private Matrix basisOf(Trial trial) {
        return TrialSystem.of(trial, settings, this::basis).form();
    }

    private Matrix basis(Lds system) {
        return Solve.orthonormalRows(system.observability(settings.get(LENGTH)).transpose());
    }
}
