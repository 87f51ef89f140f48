package eeg.api.data;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * One signal of a recording.
 *
 * @param name as the file spells it
 * @param type what it measures
 * @param unit of the samples: {@value #MICROVOLTS} for every voltage, empty if unknown
 * @param position where the file says the electrode was
 * @param bad whether it is marked as unusable
 */
public record Channel(String name, Type type, String unit, Optional<Position> position, boolean bad) {
    /** The unit of all voltages. */
    public static final String MICROVOLTS = "uV";

    private static final Set<String> PREFIXES = Set.of("eeg", "eog", "emg", "ecg", "ekg");

    /** What a channel measures. Only {@link #EEG} is analysed unless a pipeline names other channels. */
    public enum Type {
        /** The brain, from the scalp. */
        EEG,
        /** The eyes. */
        EOG,
        /** A muscle. */
        EMG,
        /** The heart. */
        ECG,
        /** Trigger codes or device status. */
        STATUS,
        /** Anything else, such as an accelerometer. */
        OTHER
    }

    /** A good EEG channel in microvolts. */
    public static Channel eeg(String name) {
        return of(name, Type.EEG, MICROVOLTS);
    }

    /** A good channel without a position. */
    public static Channel of(String name, Type type, String unit) {
        return new Channel(name, type, unit, Optional.empty(), false);
    }

    /** This channel at a measured position. */
    public Channel at(Position measured) {
        return new Channel(name, type, unit, Optional.of(measured), bad);
    }

    /** This channel, marked as unusable. */
    public Channel markedBad() {
        return new Channel(name, type, unit, position, true);
    }

    /** Whether this is EEG and not marked bad. */
    public boolean isGoodEeg() {
        return type == Type.EEG && !bad;
    }

    /** The electrode's name without case, padding dots, type prefix or "-Ref": "c3" for "EEG C3-Ref" and "C3..". */
    public String electrode() {
        return electrode(name);
    }

    /** Whether a name means this channel. "C3" means "EEG C3-Ref", but "EOG 1" does not mean "EEG 1". */
    public boolean answersTo(String other) {
        if (!electrode(other).equals(electrode())) {
            return false;
        }
        String own = prefix(name);
        String theirs = prefix(other);
        return own.isEmpty() || theirs.isEmpty() || own.equals(theirs);
    }

    private static String electrode(String name) {
        String text = name.strip().toLowerCase(Locale.ROOT);
        if (!prefix(text).isEmpty()) {
            text = text.substring(4);
        }
        if (text.endsWith("-ref")) {
            text = text.substring(0, text.length() - 4);
        }
        return text.replace(".", "").strip();
    }

    private static String prefix(String name) {
        String text = name.strip().toLowerCase(Locale.ROOT);
        boolean separated = text.length() > 4 && " -:_".indexOf(text.charAt(3)) >= 0;
        return separated && PREFIXES.contains(text.substring(0, 3)) ? text.substring(0, 3) : "";
    }
}
