package eeg.io.array;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Finds the labels of an array of trials. A vector with a usual name is taken, one with a likely name is taken with a
 * note, and any other that would fit is only offered: a reaction time in bins looks just like a class.
 *
 * @param signal the array of trials
 * @param arrays all such arrays: one, or one for training and one for testing
 */
record LabelChoice(Variables variables, String signal, List<String> arrays, ReadOptions options) {
    private static final String NONE = "none";

    private boolean isDeclined() {
        return ReadOption.LABEL_VARIABLE.in(options).equals(Optional.of(NONE)) && !variables.has(NONE);
    }

    /** The variable that holds the labels. */
    Optional<String> variable() {
        if (isDeclined()) {
            return Optional.empty();
        }
        List<String> chosen = variables.chosen(ReadOption.LABEL_VARIABLE, options);
        if (!chosen.isEmpty()) {
            return chosen.stream().skip(arrays.indexOf(signal)).findFirst();
        }
        List<String> found =
                candidates().stream().filter(Variables::isLabelName).toList();
        if (found.isEmpty() && eventLabels().isEmpty()) {
            found = candidates().stream().filter(Variables::isLikelyLabelName).toList();
        }
        if (found.size() > 1) {
            throw new InputException("several variables could be the labels of '" + signal + "': " + Text.list(found)
                    + ". " + variables + " Choose with --label-variable.");
        }
        return found.stream().findFirst();
    }

    private List<String> candidates() {
        return variables.labelVectors().stream()
                .filter(name -> Variables.part(name) == Variables.part(signal)
                        || (arrays.size() == 1 && Variables.part(name) == Event.Part.NONE))
                .filter(name -> Variables.isLabelName(name)
                        || fitsAnAxis(variables.get(name).length()))
                .toList();
    }

    private boolean fitsAnAxis(long length) {
        return variables.get(signal) instanceof Value.Numeric array
                ? array.shape().contains((int) length)
                : variables.get(signal).elements().size() == length;
    }

    private Optional<List<String>> eventLabels() {
        return EventArray.of(variables.get("events")).map(EventArray::labels).filter(codes -> fitsAnAxis(codes.size()));
    }

    /** The number of labels, which shows the axis of trials; 0 if there are none. */
    long count() {
        return variable()
                .map(name -> variables.get(name).length())
                .or(() -> ReadOption.TRIALS
                        .in(options)
                        .filter(given -> arrays.size() == 1)
                        .map(Long::parseLong))
                .or(() -> eventLabels().map(codes -> (long) codes.size()))
                .orElse(0L);
    }

    /** A label for each trial. */
    List<String> labels(int trials, RecordingBuilder builder) {
        Optional<String> name = variable();
        if (name.isEmpty()) {
            return eventLabels()
                    .filter(codes -> codes.size() == trials && !isDeclined())
                    .orElseGet(() -> unlabelled(trials));
        }
        long count = variables.get(name.get()).length();
        if (count != trials) {
            throw new InputException("'" + signal + "' has " + Text.count(trials, "trial") + " but '" + name.get()
                    + "' has " + Text.count(count, "label") + ". Give one label for each trial, or check --axes.");
        }
        if (!Variables.isLabelName(name.get())
                && ReadOption.LABEL_VARIABLE.in(options).isEmpty()) {
            builder.note("'" + name.get() + "' is taken for the labels; --label-variable names another variable");
        }
        return variables.get(name.get()).strings();
    }

    private List<String> unlabelled(int trials) {
        List<String> fitting = candidates().stream()
                .filter(name -> variables.get(name).length() == trials)
                .toList();
        boolean settled = ReadOption.LABEL_VARIABLE.in(options).isPresent()
                || ReadOption.LABELS.in(options).isPresent()
                || ReadOption.TRIALS.in(options).isPresent();
        if (!fitting.isEmpty() && !settled) {
            throw new InputException("no variable is named like labels (y, labels), though " + Text.list(fitting)
                    + " would fit the trials of '" + signal + "'. If the classes are there, say --label-variable "
                    + fitting.get(0) + "; if not, give --labels FILE or --label-variable " + NONE + ".");
        }
        return Collections.nCopies(trials, Event.UNLABELLED);
    }
}
