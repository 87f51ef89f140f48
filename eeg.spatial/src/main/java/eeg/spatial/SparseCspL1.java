package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import java.util.List;
import java.util.stream.IntStream;

/** {@link CspL1} with a penalty on the weights, which sets those of needless channels to exactly zero. */
public record SparseCspL1(Settings settings) implements SpatialFilter, SparseCspL1Setters {
    private static final L1Ratio.Schedule SCHEDULE =
            new L1Ratio.Schedule(List.of(1e-3, 1e-2, 0.1, 1.0), 0, 1e-4, L1Ratio.USUAL_ITERATIONS);
    private static final Parameter<Double> GAMMA = Parameter.real(
                    "gamma", 0.1, "The penalty on the weights: more gives more zeros")
            .atLeast(0)
            .atMost(1000)
            .auto(List.of(0.3, 0.1, 0.03, 0.0))
            .autoByDefault();
    private static final Descriptor METHOD = Descriptor.of(
                    "sp-csp-l1",
                    "Sparse CSP-L1: robust filters that use few channels",
                    SparseCspL1::new,
                    Contrast.PAIRS,
                    GAMMA)
            .citing(CspL1.PAPER);

    private record Key(int index, int side, int place, double gamma) {}

    /** Three pairs, with the penalty chosen by the pipeline. */
    public SparseCspL1() {
        this(METHOD.defaults());
    }

    /** This many filters for each side, with the penalty chosen by the pipeline. */
    public static SparseCspL1 withPairs(int pairs) {
        return new SparseCspL1(METHOD.defaults().with(Contrast.PAIRS, pairs));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        int pairs = settings.get(Contrast.PAIRS);
        double gamma = settings.get(GAMMA);
        return Contrast.fit(
                training,
                pairs,
                context,
                contrast -> L1Contrast.of(training, contrast)
                        .bothWays(
                                SCHEDULE,
                                (side, ratio, starts) -> IntStream.range(0, Math.min(pairs, starts.size()))
                                        .mapToObj(place -> training.memo()
                                                .get(
                                                        new Key(contrast.index(), side, place, gamma),
                                                        () -> ratio.sparse(
                                                                gamma,
                                                                starts.get(place)
                                                                        .weights())))
                                        .toList()));
    }
}
