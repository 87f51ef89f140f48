package eeg.cli.input;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import java.util.Arrays;
import java.util.Optional;

/** A model that meets values in another unit still answers, with one class throughout and full confidence. */
public final class UnitCheck {
    /** No EEG stays within this many microvolts, whereas EEG in volts does, electrode offsets included. */
    private static final double VOLTS = 0.5;

    private UnitCheck() {}

    /** The largest size among values, missing ones aside. */
    public static double peak(double[] values) {
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    public static boolean looksLikeVolts(Layout trained, double peak) {
        return hasUnit(trained) && peak > 0 && peak < VOLTS;
    }

    /** Refuses volts that are not stated as such, and gives a note where the units cannot be compared. */
    public static Optional<String> of(Layout trained, Recording run) {
        int[] rows = run.layout().rowsOf(trained.names());
        if (hasUnit(run.layout().select(rows))) {
            return hasUnit(trained)
                    ? Optional.empty()
                    : Optional.of(run.name() + " is in microvolts, but the model was trained on values without a unit. "
                            + "If they were in another, train again with --unit");
        }
        double peak = run.segments().stream()
                .limit(10)
                .flatMap(segment ->
                        Arrays.stream(rows).mapToObj(row -> segment.signal().read(row)[0]))
                .mapToDouble(UnitCheck::peak)
                .max()
                .orElse(0);
        if (looksLikeVolts(trained, peak)) {
            throw new InputException(
                    run.name() + ": it states no unit, and its values are too small for the microvolts "
                            + "that the model was trained on. Give the unit, as in --unit V for arrays from MNE.");
        }
        return Optional.empty();
    }

    private static boolean hasUnit(Layout layout) {
        return layout.channels().stream().anyMatch(channel -> channel.unit().equals(Channel.MICROVOLTS));
    }
}
