package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import java.util.List;

/**
 * {@link Dsp} with absolute values in place of squares, so that wild samples count for less. A filter's score is its
 * ratio of the L1 norms between and within the classes, and its history that ratio by iteration.
 */
public record DspL1(Settings settings) implements SpatialFilter, DspL1Setters {
    private static final List<Double> STEPS = List.of(1e-5, 1e-4, 1e-3, 1e-2);
    private static final double TOLERANCE = 1e-3;
    private static final Parameter<Integer> ITERATIONS = Parameter.integer(
                    "iterations", L1Ratio.USUAL_ITERATIONS, "The most steps that a filter takes")
            .atLeast(1)
            .atMost(100_000);
    private static final Descriptor METHOD = Descriptor.of(
                    "dsp-l1",
                    "DSP by the L1 norm, which resists wild samples",
                    DspL1::new,
                    Scatter.FILTERS,
                    Scatter.ALPHA,
                    ITERATIONS)
            .citing(Scatter.PAPER);

    private record Key(double alpha, L1Ratio.Schedule schedule) {}

    /** Four filters. */
    public DspL1() {
        this(METHOD.defaults());
    }

    /** This many filters. */
    public static DspL1 withFilters(int filters) {
        return new DspL1(METHOD.defaults().with(Scatter.FILTERS, filters));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        Scatter scatter = Scatter.of(training);
        double alpha = settings.get(Scatter.ALPHA);
        L1Ratio.Schedule schedule = new L1Ratio.Schedule(STEPS, TOLERANCE, 0, settings.get(ITERATIONS));
        L1Sequence sequence = training.memo().get(new Key(alpha, schedule), () -> {
            Projection.Samples between = new Projection.Samples(List.of(scatter.offsets(size -> size)), 1);
            Projection.Samples within = new Projection.Samples(List.of(scatter.residuals()), 1);
            return new L1Sequence(new L1Ratio(between, within, schedule), scatter.dsp(alpha));
        });
        int wanted = settings.get(Scatter.FILTERS);
        return scatter.toFilters(sequence.first(wanted), wanted, context);
    }
}
