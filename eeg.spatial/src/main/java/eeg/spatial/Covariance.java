package eeg.spatial;

import eeg.api.data.Features;
import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.spatial.covariance.Estimator;
import eeg.spatial.covariance.ShrinkageRule;
import eeg.spatial.covariance.TrialCovariance;

/** A trial's covariance matrix, row after row, for {@code mdm} or {@code tangent}. */
public record Covariance(Settings settings) implements FeatureMap.Fixed, CovarianceSetters {
    static final Parameter<ShrinkageRule> SHRINKAGE = ShrinkageRule.parameter(ShrinkageRule.OAS);
    private static final Descriptor METHOD = Descriptor.of(
            "covariance",
            "The trial's covariance matrix, for mdm or tangent",
            Covariance::new,
            SHRINKAGE,
            Estimator.PARAMETER);

    /** The sample covariance with oracle approximating shrinkage. */
    public Covariance() {
        this(METHOD.defaults());
    }

    static boolean readsSamples(Settings settings) {
        return settings.grid().stream().anyMatch(one -> estimate(one).readsSamples());
    }

    static TrialCovariance estimate(Settings settings) {
        return new TrialCovariance(settings.get(Estimator.PARAMETER), settings.get(SHRINKAGE), false);
    }

    @Override
    public boolean readsSamples() {
        return readsSamples(settings);
    }

    @Override
    public double[] apply(Trial trial) {
        return estimate(settings).of(trial).flatten();
    }

    @Override
    public Features.Kind kind() {
        return Features.Kind.COVARIANCE;
    }
}
