package eeg.api.data;

import java.util.Optional;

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

    /**
     * The electrode's name without case, padding dots, type prefix or reference: "c3" for "EEG C3-Ref", "C3:M2" and "C3..".
     * A bipolar pair stays whole: "c3-p3".
     */
    public String electrode() {
        return ChannelName.of(name).electrode();
    }

    /** The reference that the name gives, in lower case: "a2" for "C3-A2". It is empty for "C3" and "C3-Ref". */
    public String reference() {
        return ChannelName.of(name).reference();
    }

    /**
     * Whether a name means this channel's electrode, against any reference and under its old name too. "C3" and "C3:M2"
     * mean "EEG C3-A2", and "T3" means "T7", but "EOG 1" does not mean "EEG 1".
     */
    public boolean answersTo(String other) {
        return ChannelName.of(name).fits(ChannelName.of(other));
    }
}
