package com.example.plugin;

import eeg.api.data.InputException;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.math.Eigen;
import eeg.math.Matrix;
import java.util.Arrays;

/** The weighted sums of the channels that have the most variance. */
public record PrincipalAxes(Settings settings) implements SpatialFilter {
    private static final Parameter<Integer> KEEP =
            Parameter.integer("keep", 8, "How many axes to keep").atLeast(1);
    private static final Descriptor METHOD =
            Descriptor.of("principal-axes", "The directions of largest variance", PrincipalAxes::new, KEEP);

    /** The default settings. The service loader calls this. */
    public PrincipalAxes() {
        this(METHOD.defaults());
    }

    /** This stage with a parameter set by its name in pipeline text. */
    public PrincipalAxes with(String name, Object value) {
        return new PrincipalAxes(settings.with(name, value));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        Matrix covariance = training.meanCovariance();
        Eigen axes = Eigen.symmetric(covariance);
        // Flat, duplicated and average-referenced channels leave directions that hold only rounding errors.
        int keep = Math.min(settings.get(KEEP), axes.rank());
        if (keep == 0) {
            throw new InputException("all channels are flat. Choose others with channels(...).");
        }
        if (keep < settings.get(KEEP)) {
            context.note("the data has rank " + keep + ", so only that many axes are kept");
        }
        return Filters.of(axes.vectors().rowRange(0, keep), covariance).withScores(Arrays.copyOf(axes.values(), keep));
    }
}
