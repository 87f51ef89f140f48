package eeg.bench.audit;

import eeg.api.data.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** The recurring parts of findings. */
public final class Wording {
    private Wording() {}

    /** A score with two decimals. */
    static String fixed(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).toPlainString();
    }

    static String percent(double share) {
        return Math.round(100 * share) + " %";
    }

    /** A channel's name without the dots that some files pad it with. */
    public static String unpadded(String name) {
        return name.endsWith(".") && name.length() > 1 ? unpadded(name.substring(0, name.length() - 1)) : name;
    }

    static String channels(List<String> names) {
        return Text.list(names.stream().map(Wording::unpadded).toList());
    }
}
