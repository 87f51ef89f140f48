package eeg.dynamics;

import eeg.api.data.Features;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Describes a trial by the squared Martin distance from its {@linkplain Lds system} to that of every training trial.
 * {@code knn} uses these as they are, and {@code svm} makes a kernel of them. With θᵢ the principal angles between the
 * infinite observability subspaces of two systems a and b:
 *
 * <pre>
 * d²  = −ln Π cos²θᵢ = ln det Paa + ln det Pbb − 2 ln |det Pab|
 * Pab = AaᵀPabAb + CaᵀCb      (a Stein equation)
 * </pre>
 *
 * <p>Zhang, Sun, Tan and Liu 2016, <cite>Low-rank linear dynamical systems for motor imagery EEG</cite>,
 * doi:10.1155/2016/2637603.
 *
 * @param settings {@code order}
 */
public record Martin(Settings settings) implements FeatureMap, MartinSetters {
    private static final Descriptor METHOD = Descriptor.of(
                    "martin",
                    "Martin distances between the trials' linear dynamical systems, for knn or svm",
                    Martin::new,
                    TrialSystem.ORDER)
            .citing(TrialSystem.PAPER);

    /** With six states. */
    public Martin() {
        this(METHOD.defaults());
    }

    /**
     * With this many states. A fit needs at least as many channels.
     *
     * @throws eeg.api.data.InputException if the order is under 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Martin().order(order)}.
     */
    @Deprecated
    public static Martin withOrder(int order) {
        return new Martin(METHOD.defaults().with(TrialSystem.ORDER, order));
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        return new Distances(this, TrialSystem.all(training, settings, Martin::newCache, context));
    }

    @Override
    public Fitted restore(State state) {
        int order = settings.get(TrialSystem.ORDER);
        List<DistanceCache> systems = new ArrayList<>();
        for (double stored : state.vector("orders")) {
            int from = systems.size() * order;
            int states = (int) stored;
            systems.add(new DistanceCache(new ObservabilitySubspace(
                    state.matrix("transitions").rowRange(from, from + states).columnRange(0, states),
                    state.matrix("outputs").rowRange(from, from + states))));
        }
        return new Distances(this, systems);
    }

    private static DistanceCache newCache(Lds system) {
        return new DistanceCache(ObservabilitySubspace.of(system));
    }

    DistanceCache cacheOf(Trial trial) {
        return TrialSystem.of(trial, settings, Martin::newCache).form();
    }

    private record Distances(Martin stage, List<DistanceCache> training) implements Fitted {
        @Override
        public double[] apply(Trial trial) {
            return stage.cacheOf(trial).distancesTo(training);
        }

        @Override
        public Features.Kind kind() {
            return Features.Kind.DISTANCES;
        }

        /** The A and the Cᵀ of all systems, stacked. A system with fewer states is padded with zeros. */
        @Override
        public State state() {
            int order = stage.settings().get(TrialSystem.ORDER);
            List<ObservabilitySubspace> systems =
                    training.stream().map(DistanceCache::subspace).toList();
            int channels = systems.get(0).outputs().columns();
            return State.empty()
                    .with(
                            "orders",
                            systems.stream()
                                    .mapToDouble(ObservabilitySubspace::order)
                                    .toArray())
                    .with("transitions", stacked(systems, ObservabilitySubspace::transition, order, order))
                    .with("outputs", stacked(systems, ObservabilitySubspace::outputs, order, channels));
        }

        private static Matrix stacked(
                List<ObservabilitySubspace> systems,
                Function<ObservabilitySubspace, Matrix> part,
                int rows,
                int columns) {
            return Matrix.stack(systems.stream()
                    .map(part)
                    .map(m ->
                            Matrix.generate(rows, columns, (i, j) -> i < m.rows() && j < m.columns() ? m.get(i, j) : 0))
                    .toList());
        }
    }
}
