package eeg.classify;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.stage.Parameter;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;

/** How far to shrink a covariance: a fixed share, or, where there is none, the Ledoit–Wolf estimate. */
record ShrinkageShare(OptionalDouble share) {
    static final ShrinkageShare NONE = of(0);
    static final ShrinkageShare AUTO = new ShrinkageShare(OptionalDouble.empty());

    static ShrinkageShare of(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new InputException("shrinkage must be from 0 to 1, not " + Text.number(share) + ".");
        }
        return new ShrinkageShare(OptionalDouble.of(share));
    }

    static Parameter<ShrinkageShare> parameter(ShrinkageShare usual) {
        return Parameter.custom(
                "shrinkage",
                usual,
                "How far the pooled covariance moves toward its diagonal; auto is the Ledoit-Wolf estimate",
                "none, auto or a number from 0 to 1",
                ShrinkageShare::parse,
                ShrinkageShare::toString);
    }

    private static ShrinkageShare parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "none" -> NONE;
            case "auto", "ledoit-wolf" -> AUTO;
            default -> of(new BigDecimal(text).doubleValue());
        };
    }

    @Override
    public String toString() {
        return share.isEmpty() ? "auto" : share.getAsDouble() == 0 ? "none" : Text.number(share.getAsDouble());
    }
}
