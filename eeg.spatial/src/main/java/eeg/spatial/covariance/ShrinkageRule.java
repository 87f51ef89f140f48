package eeg.spatial.covariance;

import eeg.api.data.Text;
import eeg.api.stage.Parameter;
import eeg.math.Matrix;
import eeg.math.Shrinkage;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How far a trial's covariance is drawn toward a multiple of the identity: by a rule, or by a fixed share. */
public record ShrinkageRule(String rule, double share) {
    public static final ShrinkageRule NONE = new ShrinkageRule("none", 0);
    public static final ShrinkageRule OAS = new ShrinkageRule("oas", 0);
    private static final ShrinkageRule LEDOIT_WOLF = new ShrinkageRule("ledoit-wolf", 0);

    public static Parameter<ShrinkageRule> parameter(ShrinkageRule usual) {
        return Parameter.custom(
                        "shrinkage",
                        usual,
                        "How far each trial's covariance is drawn toward the identity",
                        "none, ledoit-wolf, oas or a number from 0 to 1",
                        ShrinkageRule::parse,
                        ShrinkageRule::toString)
                .auto(List.of(usual, NONE, OAS, new ShrinkageRule("", 0.01), new ShrinkageRule("", 0.1)));
    }

    private static ShrinkageRule parse(String text) {
        for (ShrinkageRule named : List.of(NONE, OAS, LEDOIT_WOLF)) {
            if (named.rule.equalsIgnoreCase(text)) {
                return named;
            }
        }
        double share = new BigDecimal(text).doubleValue();
        if (share < 0 || share > 1) {
            throw new IllegalArgumentException(text);
        }
        return new ShrinkageRule("", share);
    }

    boolean readsSamples() {
        return equals(LEDOIT_WOLF);
    }

    /** The shrunk covariance. Only Ledoit and Wolf's rule reads the signals themselves. */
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
        return other instanceof ShrinkageRule that && rule.equals(that.rule) && share == that.share;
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
