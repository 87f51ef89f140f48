package eeg.io.common;

import eeg.api.data.InputException;
import eeg.api.read.ReadOptions;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** The reading options that the built-in readers know. On the command line each is two dashes and its key. */
public enum ReadOption {
    EVENTS,
    LABELS,
    RATE,
    UNIT,
    TASK,
    GROUP,
    MARKER,
    EVENT_COLUMN,
    STREAM,
    VARIABLE,
    LABEL_VARIABLE,
    AXES,
    DECIMAL,
    ENCODING,
    /** Not the user's: the number of labels in a label file, which shows a reader the axis of trials. */
    TRIALS;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Optional<String> in(ReadOptions options) {
        return options.get(key());
    }

    /** The sampling rate that the user gave. */
    public static OptionalDouble rate(ReadOptions options) {
        Optional<String> text = RATE.in(options);
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        double rate = Numbers.parse(text.get());
        if (!(rate > 0)) {
            throw new InputException("--rate must be a number of Hz above 0, not " + Faults.quote(text.get()) + ".");
        }
        return OptionalDouble.of(rate);
    }
}
