package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import java.util.List;

/**
 * CSP with absolute values in place of squares, so that wild samples count for less. A filter's score is its ratio of
 * the classes' L1 norms, and its history that ratio by iteration.
 */
public record CspL1(Settings settings) implements SpatialFilter, CspL1Setters {
    static final String PAPER =
            "Li, Lu, Wang 2016, Robust common spatial patterns with sparsity, doi:10.1016/j.bspc.2015.12.005";
    private static final L1Ratio.Schedule SCHEDULE =
            new L1Ratio.Schedule(List.of(1e-4, 1e-3, 1e-2, 0.1, 1.0), 0, 1e-4, L1Ratio.USUAL_ITERATIONS);
    private static final Descriptor METHOD = Descriptor.of(
                    "csp-l1",
                    "CSP by the L1 norm, which resists wild samples; follow it with logmedian",
                    CspL1::new,
                    Contrast.PAIRS)
            .citing(PAPER);

    /** Three pairs. */
    public CspL1() {
        this(METHOD.defaults());
    }

    /** This many filters for each side. */
    public static CspL1 withPairs(int pairs) {
        return new CspL1(METHOD.defaults().with(Contrast.PAIRS, pairs));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        int pairs = settings.get(Contrast.PAIRS);
        return Contrast.fit(
                training,
                pairs,
                context,
                contrast -> L1Contrast.of(training, contrast)
                        .bothWays(
                                SCHEDULE,
                                (side, ratio, starts) -> training.memo()
                                        .get(
                                                List.of(L1Sequence.class, contrast.index(), side),
                                                () -> new L1Sequence(ratio, starts))
                                        .first(pairs)));
    }
}
