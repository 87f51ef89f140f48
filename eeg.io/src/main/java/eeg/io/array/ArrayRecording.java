package eeg.io.array;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.Samples;
import eeg.io.common.TriggerChannel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Makes a recording of plain arrays: trials with a vector of labels, or channels by samples. */
public final class ArrayRecording {
    private final Variables variables;
    private final ReadOptions options;
    private final RecordingBuilder builder;
    private final Optional<Known> known;
    private final List<String> names;

    private ArrayRecording(Path file, Variables variables, ReadOptions options) {
        this.variables = variables;
        this.options = options;
        this.builder = new RecordingBuilder(file, options);
        this.known = Known.of(variables);
        List<String> stated = variables.channelNames();
        this.names = stated.isEmpty() ? known.map(Known::channels).orElse(stated) : stated;
    }

    public static Recording read(Path file, Value.Struct contents, ReadOptions options) {
        ArrayRecording maker = new ArrayRecording(file, new Variables(contents), options);
        List<String> arrays = maker.signals();
        return maker.array(arrays.get(0)).shape().size() == 3 ? maker.trials(arrays) : maker.continuous(arrays.get(0));
    }

    private Value.Numeric array(String name) {
        return (Value.Numeric) variables.get(name);
    }

    private boolean isSignal(String name, int rank) {
        return variables.get(name) instanceof Value.Numeric array
                && array.shape().size() == rank
                && Value.Numeric.count(array.shape()) > 0;
    }

    /** The array of the signal, or one for training and one for testing. */
    private List<String> signals() {
        List<String> found = variables.chosen(ReadOption.VARIABLE, options);
        boolean chosen = !found.isEmpty();
        if (!chosen) {
            found = variables.where(name -> isSignal(name, 3));
        }
        if (found.isEmpty()) {
            found = variables.where(
                    name -> isSignal(name, 2) && variables.get(name).length() == 0 && !name.equals("events"));
        }
        if (found.isEmpty() || !found.stream().allMatch(name -> isSignal(name, 2) || isSignal(name, 3))) {
            throw new InputException("there is no array of trials (3 axes) or of channels and samples (2 axes)"
                    + (chosen ? " by that name. " : ". ") + variables + " A file of labels goes with --labels.");
        }
        List<String> ordered =
                found.stream().sorted(Comparator.comparing(Variables::part)).toList();
        boolean split =
                ordered.stream().map(Variables::part).toList().equals(List.of(Event.Part.TRAIN, Event.Part.TEST));
        if (found.size() > 1 && !((split || chosen) && found.stream().allMatch(name -> isSignal(name, 3)))) {
            throw new InputException("several variables could be the signal: " + Text.list(found) + ". " + variables
                    + " Choose with --variable, as in --variable " + found.get(0) + ".");
        }
        return ordered;
    }

    private Recording trials(List<String> arrays) {
        String first = arrays.get(0);
        long labels = labelsOf(first, arrays)
                .map(name -> variables.get(name).length())
                .orElse(0L);
        if (labels == 0 && arrays.size() == 1) {
            labels = Long.parseLong(ReadOption.TRIALS.in(options).orElse("0"));
        }
        Axes axes = Axes.find(first, array(first), labels, names.size(), options, builder);
        int length = array(first).size(axes.samples());
        int channels = array(first).size(axes.channels());
        describe(channels);
        double rate = rate();
        Samples samples = array(first).grid(axes.trials(), axes.channels(), axes.samples());
        int lead = lead(length, rate);
        int trials = 0;
        for (String name : arrays) {
            Value.Numeric array = array(name);
            if (array.size(axes.samples()) != length || array.size(axes.channels()) != channels) {
                throw new InputException("the trials of '" + first + "' and '" + name + "' differ in size. " + variables
                        + " Choose one with --variable, or check the order with --axes.");
            }
            if (trials > 0) {
                samples =
                        samples.followedBy(trials * length, array.grid(axes.trials(), axes.channels(), axes.samples()));
            }
            Event.Part part = arrays.size() > 1 ? Variables.part(name) : Event.Part.NONE;
            for (String label : labels(name, arrays, Limits.EVENTS.check(array.size(axes.trials())))) {
                Limits.SAMPLES.check((trials + 1L) * length);
                double onset = (trials++ * length + lead) / rate;
                builder.add(Event.of(onset, (length - lead) / rate, label).in(part));
            }
        }
        for (String group : variables.groupings(trials)) {
            builder.note("'" + group + "' is not used, so all trials count as one run of one subject. "
                    + "Save a file for each run, in a folder for each subject");
        }
        builder.skipMissing(samples, trials * length);
        return builder.buildTrials(samples, rate, SampleSpan.trials(trials, length, rate));
    }

    /** The samples of a trial that lie ahead of its event. */
    private int lead(int length, double rate) {
        double start = variables.trialStart(length, rate);
        long lead = Math.round(-start * rate);
        if (lead >= 0 && lead < length) {
            return (int) lead;
        }
        builder.note("the trials start at " + Text.number(start) + " s and do not hold their events, "
                + "so epoch(...) counts from the first sample of each");
        return 0;
    }

    private Optional<String> labelsOf(String signal, List<String> arrays) {
        List<String> chosen = variables.chosen(ReadOption.LABEL_VARIABLE, options);
        if (!chosen.isEmpty()) {
            return chosen.stream().skip(arrays.indexOf(signal)).findFirst();
        }
        List<String> found = variables.labelVectors().stream()
                .filter(name -> Variables.part(name) == Variables.part(signal)
                        || (arrays.size() == 1 && Variables.part(name) == Event.Part.NONE))
                .filter(name -> Variables.isLabelName(name)
                        || array(signal).shape().contains((int)
                                variables.get(name).length()))
                .toList();
        if (found.size() > 1) {
            throw new InputException("several variables could be the labels of '" + signal + "': " + Text.list(found)
                    + ". " + variables + " Choose with --label-variable.");
        }
        return found.stream().findFirst();
    }

    private List<String> labels(String signal, List<String> arrays, int trials) {
        Optional<String> name = labelsOf(signal, arrays);
        if (name.isEmpty()) {
            return EventArray.of(variables.get("events"))
                    .map(EventArray::labels)
                    .filter(labels -> labels.size() == trials)
                    .orElse(Collections.nCopies(trials, Event.UNLABELLED));
        }
        long count = variables.get(name.get()).length();
        if (count != trials) {
            throw new InputException("'" + signal + "' has " + Text.count(trials, "trial") + " but '" + name.get()
                    + "' has " + Text.count(count, "label") + ". Give one label for each trial, or check --axes.");
        }
        if (known.isPresent()
                && known.get().title().endsWith("IV")
                && Variables.part(signal) == Event.Part.TEST
                && ReadOption.LABELS.in(options).isEmpty()) {
            builder.note("'" + name.get() + "' is not part of the published set and may be wrong. "
                    + "Give the published test labels with --labels");
        }
        return variables.get(name.get()).strings();
    }

    private Recording continuous(String name) {
        Value.Numeric array = array(name);
        Axes axes = Axes.find(name, array, 0, names.size(), options, builder);
        int length = Limits.SAMPLES.check(array.size(axes.samples()));
        describe(array.size(axes.channels()));
        double rate = rate();
        Samples samples = array.grid(axes.trials(), axes.channels(), axes.samples());
        List<SampleSpan> whole = List.of(new SampleSpan(0, length, 0));
        List<String> markers = variables.chosen(ReadOption.LABEL_VARIABLE, options);
        for (String marker : markers.isEmpty() ? variables.where(Variables::isLabelName) : markers) {
            if (variables.get(marker) instanceof Value.Numeric codes && codes.length() == length) {
                TriggerChannel.read(builder, codes.grid(2, 2, codes.shape().indexOf(length)), 0, whole, rate, 1, -1);
            } else {
                builder.note(
                        "'" + marker + "' is not used: '" + name + "' is continuous, and needs a code for each sample");
            }
        }
        EventArray.of(variables.get("events"))
                .ifPresent(table -> table.events(rate).forEach(builder::add));
        TriggerChannel.readIfAny(builder, samples, whole, rate);
        if (array.type().isFloat()) {
            builder.skipMissing(samples, length);
        }
        return builder.build(samples, rate, whole);
    }

    private void describe(int channels) {
        if (!names.isEmpty() && names.size() != channels) {
            throw new InputException("there are " + Text.count(names.size(), "channel name") + " for "
                    + Text.count(channels, "channel") + ". Check --axes.");
        }
        String unit = known.map(Known::unit).orElse(variables.unit());
        for (int c = 0; c < channels; c++) {
            builder.channelList().add(names.isEmpty() ? "" : names.get(c), unit);
        }
    }

    private double rate() {
        OptionalDouble stated = variables.rate();
        if (stated.isPresent()) {
            return builder.statedRate(stated.getAsDouble());
        }
        return ReadOption.rate(options).orElseGet(() -> known.map(Known::rate).orElseThrow(Faults::noRate));
    }
}
