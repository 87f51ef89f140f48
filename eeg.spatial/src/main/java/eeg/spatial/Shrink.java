package eeg.spatial;

import eeg.api.data.Text;
import eeg.api.stage.Parameter;
import eeg.math.Matrix;
import eeg.math.Shrinkage;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How far a trial's covariance is drawn toward a multiple of the identity: by a rule, or by a fixed share. */
record Shrink(String rule, double share) {
    static final Shrink NONE = new Shrink("none", 0);
    static final Shrink OAS = new Shrink("oas", 0);
    private static final Shrink LEDOIT_WOLF = new Shrink("ledoit-wolf", 0);

    static Parameter<Shrink> parameter(Shrink usual) {
        return Parameter.custom(
                        "shrinkage",
                        usual,
                        "How far each trial's covariance is drawn toward the identity",
                        "none, ledoit-wolf, oas or a number from 0 to 1",
                        Shrink::parse,
                        Shrink::toString)
                .auto(List.of(usual, NONE, OAS, new Shrink("", 0.01), new Shrink("", 0.1)));
    }

    private static Shrink parse(String text) {
        for (Shrink named : List.of(NONE, OAS, LEDOIT_WOLF)) {
            if (named.rule.equalsIgnoreCase(text)) {
                return named;
            }
        }
        double share = new BigDecimal(text).doubleValue();
        if (share < 0 || share > 1) {
            throw new IllegalArgumentException(text);
        }
        return new Shrink("", share);
    }

    /** The shrunk covariance of some signals, which only Ledoit and Wolf's rule asks for. */
    Matrix apply(Matrix covariance, int samples, Supplier<Matrix> signals) {
        double intensity = switch (rule) {
            case "oas" -> Shrinkage.oas(covariance, samples);
            case "ledoit-wolf" -> Shrinkage.ledoitWolf(signals.get());
            default -> share;
        };
        return intensity == 0 ? covariance : Shrinkage.shrink(covariance, intensity);
    }

    // Written out, because linking a record's own takes tens of milliseconds, and every start hashes the defaults.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shrink that && rule.equals(that.rule) && share == that.share;
    }

    @Override
    public int hashCode() {
        return 31 * rule.hashCode() + Double.hashCode(share);
    }

    @Override
    public String toString() {
        return rule.isEmpty() ? Text.number(share) : rule;
    }
}
