package eeg.preprocess;

import eeg.api.data.Channel;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.data.Recording;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.math.Matrix;
import java.util.List;
import java.util.Optional;

/**
 * Current source density: the negative surface Laplacian of a spherical spline through the good EEG channels, in µV/cm²
 * on a head of 9.5 cm radius. It does not depend on the reference. Channels that are not EEG pass unchanged.
 */
public record Csd(Settings settings) implements Preprocessor, CsdSetters {
    private static final Parameter<Integer> M = Parameter.integer(
                    "m", SphericalSpline.USUAL.stiffness(), "Stiffness of the spline: higher is smoother")
            .atLeast(2)
            .atMost(10)
            .auto(List.of(4, 3, 5));

    private static final Parameter<Double> LAMBDA = Parameter.real(
                    "lambda", SphericalSpline.USUAL.lambda(), "Smoothing: how far the spline may miss the electrodes")
            .atLeast(1e-12)
            .atMost(1);

    static final String UNIT = "uV/cm2";
    private static final Descriptor METHOD = Descriptor.of(
                    "csd", "Current source density by spherical splines", Csd::new, M, LAMBDA)
            .citing("Perrin 1989");

    /** The usual spline, of stiffness 4. */
    public Csd() {
        this(METHOD.defaults());
    }

    @Override
    public Role role() {
        return Role.SPATIAL;
    }

    @Override
    public Recording apply(Recording recording) {
        Matrix weights = weights(recording.layout());
        return recording.map(output(recording.layout()), signal -> signal.mix(weights));
    }

    @Override
    public Optional<Online> online(Layout input) {
        Matrix weights = weights(input);
        return Optional.of(new MemorylessOnline(output(input), signal -> signal.mix(weights)));
    }

    /** A bad channel does not shape the spline, but gets the density at its place from the others. */
    private Matrix weights(Layout layout) {
        int[] good = layout.where(Channel::isGoodEeg);
        int[] eeg = layout.where(channel -> channel.type() == Channel.Type.EEG);
        List<Position> targets = SphericalSpline.positions(layout, eeg);
        Matrix density = new SphericalSpline(settings.get(M), settings.get(LAMBDA))
                .density(SphericalSpline.positions(layout, good), targets);
        double[][] weights = Matrix.identity(layout.size()).toArray();
        for (int i = 0; i < eeg.length; i++) {
            weights[eeg[i]][eeg[i]] = 0;
            for (int j = 0; j < good.length; j++) {
                weights[eeg[i]][good[j]] = density.get(i, j);
            }
        }
        return Matrix.adopt(weights);
    }

    private static Layout output(Layout input) {
        return Layout.of(
                input.channels().stream()
                        .map(c -> c.type() == Channel.Type.EEG
                                ? new Channel(c.name(), c.type(), UNIT, c.position(), c.bad())
                                : c)
                        .toList(),
                input.rate());
    }
}
