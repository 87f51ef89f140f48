package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.spatial.filter.ScoredFilter;
import eeg.spatial.l1.L1Ratio;
import eeg.spatial.l1.Solver;
import eeg.spatial.scatter.ClassScatter;
import java.util.List;

/**
 * {@link Dsp} by the L1 norm, in which a wild sample counts by its size and not by its square. With Mⱼ the mean of the
 * nⱼ trials Xᵢ of class j, and M the mean of all, a filter maximizes
 *
 * <pre>
 * J(w) = Σ nⱼ ‖wᵀ(Mⱼ−M)‖₁ / Σ ‖wᵀ(Xᵢ−Mⱼ)‖₁
 * </pre>
 *
 * <p>by gradient ascent from a DSP filter, orthogonal to the filters before it. A filter's score is its J, and its
 * history is J by iteration.
 *
 * <p>Tang, Wang and Wang 2014, <cite>L1-norm based discriminative spatial pattern for single-trial EEG
 * classification</cite>, Biomedical Signal Processing and Control.
 */
public record DspL1(Settings settings) implements SpatialFilter, DspL1Setters {
    static final String PAPER =
            "Tang, Wang, Wang 2014, L1-norm based discriminative spatial pattern for single-trial EEG classification, Biomed. Signal Process. Control";
    private static final List<Double> STEPS = List.of(1e-5, 1e-4, 1e-3, 1e-2);
    private static final double TOLERANCE = 1e-3;
    private static final Descriptor METHOD = Descriptor.of(
                    "dsp-l1",
                    "DSP by the L1 norm, which resists wild samples",
                    DspL1::new,
                    Dsp.FILTERS,
                    Dsp.ALPHA,
                    L1Solver.ITERATIONS,
                    L1Solver.PARAMETER)
            .citing(PAPER);

    /** Four filters. */
    public DspL1() {
        this(METHOD.defaults());
    }

    /**
     * This many filters.
     *
     * @throws eeg.api.data.InputException if the number is under 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new DspL1().filters(filters)}.
     */
    @Deprecated
    public static DspL1 withFilters(int filters) {
        return new DspL1(METHOD.defaults().with(Dsp.FILTERS, filters));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        int count = settings.get(Dsp.FILTERS);
        Solver solver = L1Solver.of(settings, STEPS, TOLERANCE, 0);
        ClassScatter scatter = ClassScatter.of(training);
        L1Ratio j = new L1Ratio(scatter.classOffsets(), scatter.residuals());
        List<ScoredFilter> starts = scatter.dsp(settings.get(Dsp.ALPHA));
        return scatter.toFilters(j.maximize(starts, count, solver), count, context);
    }
}
