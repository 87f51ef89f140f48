package eeg.io.matlab;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.array.Value;
import eeg.io.common.ChannelTypes;
import eeg.io.common.CutTrials;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.Samples;
import eeg.io.common.TriggerChannel;
import eeg.io.time.UsualRates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The data structures of FieldTrip (Oostenveld et al., 2011). A raw one has a cell of channels by samples and a cell of
 * times for each trial. A timelock one has one array of trials by channels by samples, and one vector of times.
 */
final class FieldTrip {
    /** Trials of one length, with the time of each of their samples in seconds. */
    private record Block(Samples samples, int trials, int length, Value.Numeric times) {
        double time(int sample) {
            return times.at(sample);
        }
    }

    private final Value variables;
    private final ReadOptions options;
    private final RecordingBuilder builder;

    private FieldTrip(Path file, Value variables, ReadOptions options) {
        this.variables = variables;
        this.options = options;
        this.builder = new RecordingBuilder(file, options);
    }

    /** The structures that --variable names, or else all in the file, which may itself be one (save -struct). */
    static Map<String, Value> find(Value.Struct variables, ReadOptions options) {
        Optional<String> chosen = ReadOption.VARIABLE.in(options);
        List<String> names = chosen.map(text ->
                        Arrays.stream(text.split(",", -1)).map(String::strip).toList())
                .orElse(variables.names());
        Map<String, Value> found = new LinkedHashMap<>();
        for (String name : names) {
            Value value = variables.field(name);
            if (isStructure(value)) {
                found.put(name, value);
            }
        }
        if (chosen.isPresent()) {
            return found.size() == names.size() ? found : Map.of();
        }
        if (found.size() > 1) {
            throw new InputException("it holds several FieldTrip structures: " + Text.list(found.keySet())
                    + ". Choose one with --variable, or name one for each class, with commas between them.");
        }
        return found.isEmpty() && isStructure(variables) ? Map.of("data", variables) : found;
    }

    private static boolean isStructure(Value value) {
        return value instanceof Value.Struct struct
                && struct.names().contains("label")
                && (struct.names().contains("dimord")
                        || (struct.names().contains("trial") && struct.field("time") instanceof Value.Cells));
    }

    /** Reads one structure, or several whose names are the classes of their trials. */
    static Recording read(Path file, Value variables, Map<String, Value> structures, ReadOptions options) {
        return new FieldTrip(file, variables, options).read(structures);
    }

    private Recording read(Map<String, Value> structures) {
        Value first = structures.values().iterator().next();
        List<Block> firstBlocks = blocks(first);
        describeChannels(first);
        double rate = builder.statedRate(rate(first, firstBlocks.get(0)));
        boolean whole = count(firstBlocks) == 1 && firstBlocks.get(0).time(0) >= 0;
        if (whole && structures.size() == 1 && !(first.field("trialinfo") instanceof Value.Numeric)) {
            return continuous(first, firstBlocks.get(0), rate);
        }
        CutTrials trials = new CutTrials(builder, rate);
        structures.forEach((name, data) -> {
            List<Block> blocks = structures.size() == 1 ? firstBlocks : blocks(data);
            if (!data.field("label").strings().equals(first.field("label").strings())
                    || Math.abs(rate(data, blocks.get(0)) - rate) > 1e-6 * rate) {
                throw new InputException("the structures " + Text.list(structures.keySet())
                        + " differ in their channels or rates. Choose one with --variable.");
            }
            List<String> labels =
                    structures.size() > 1 ? Collections.nCopies(count(blocks), name) : labels(data, count(blocks));
            int done = 0;
            for (Block block : blocks) {
                List<String> own = labels.subList(done, done + block.trials());
                trials.add(block.samples(), block.length(), Math.round(-block.time(0) * rate), own, Event.Part.NONE);
                done += block.trials();
            }
        });
        return trials.build();
    }

    private static int count(List<Block> blocks) {
        return blocks.stream().mapToInt(Block::trials).sum();
    }

    private static List<Block> blocks(Value data) {
        int channels = data.field("label").strings().size();
        Value trial = data.field("trial");
        if (trial instanceof Value.Numeric array
                && data.field("dimord").string().endsWith("_chan_time")) {
            return List.of(block(array, 0, 1, 2, channels, data.field("time")));
        }
        List<Value> cells = trial.elements();
        if (cells.isEmpty()) {
            throw new InputException("the FieldTrip structure holds averages or spectra, and no single trials. Save "
                    + "the result of ft_preprocessing, or of ft_timelockanalysis with cfg.keeptrials = 'yes'.");
        }
        List<Value> times = data.field("time").elements();
        if (times.size() != cells.size()) {
            throw Faults.damaged("there are " + Text.count(cells.size(), "trial") + " but times for " + times.size());
        }
        List<Block> blocks = new ArrayList<>();
        for (int t = 0; t < Limits.SEGMENTS.check(cells.size()); t++) {
            if (!(cells.get(t) instanceof Value.Numeric array)) {
                throw Faults.damaged("trial " + (t + 1) + " is " + cells.get(t).describe());
            }
            blocks.add(block(array, 2, 0, 1, channels, times.get(t)));
        }
        return blocks;
    }

    private static Block block(Value.Numeric array, int trials, int channels, int samples, int names, Value time) {
        if (!(time instanceof Value.Numeric times)
                || times.length() != array.size(samples)
                || array.size(channels) != names
                || !(Math.abs(times.at(0)) < 1e12)) {
            throw Faults.damaged("samples of the shape " + array.describe() + " do not fit "
                    + Text.count(names, "label") + " and times of the shape " + time.describe());
        }
        return new Block(
                array.grid(trials, channels, samples),
                Limits.SEGMENTS.check(array.size(trials)),
                array.size(samples),
                times);
    }

    /** FieldTrip goes by the times. Its fsample is exact where it agrees with them, but may be absent or outdated. */
    private double rate(Value data, Block block) {
        double stated = data.field("fsample").number();
        double measured = (block.length() - 1) / (block.time(block.length() - 1) - block.time(0));
        if (block.length() == 1 || Math.abs(stated / measured - 1) < 1e-3) {
            return stated;
        }
        if (!Double.isNaN(stated)) {
            builder.note("fsample is " + Text.number(stated) + " Hz and does not fit the times, which are used");
        }
        return UsualRates.near(measured, 1e-6).orElse(measured);
    }

    /** The header of the original file, where it was kept, has the units and types of the original channels. */
    private void describeChannels(Value data) {
        Value header = data.field("hdr");
        List<String> original = header.field("label").strings();
        List<String> units = header.field("chanunit").strings();
        List<String> types = header.field("chantype").strings();
        for (String name : data.field("label").strings()) {
            int index = original.indexOf(name);
            String unit = index >= 0 && index < units.size() ? units.get(index) : "";
            String type = index >= 0 && index < types.size() ? types.get(index) : "";
            builder.channelList().add(name, unit, ChannelTypes.of(name, unit, type.startsWith("meg") ? "meg" : type));
        }
    }

    /** The class of each trial, from a column of trialinfo. */
    private List<String> labels(Value data, int trials) {
        Optional<String> chosen = ReadOption.LABEL_VARIABLE.in(options);
        Value info = data.field("trialinfo");
        if (!(info instanceof Value.Numeric table) || table.size(0) != trials) {
            if (info.length() == trials && chosen.isEmpty()) {
                return info.strings();
            }
            builder.note("there is no matrix trialinfo with a row for each trial (a MATLAB table is not read), "
                    + "so the trials have no classes. Add one, or give --labels");
            return Collections.nCopies(trials, Event.UNLABELLED);
        }
        double column = chosen.map(text -> Numbers.parse(text.replaceAll("^trialinfo|[(:,)]", "")))
                .orElse(numbersTrials(table) ? 2.0 : 1.0);
        if (!(column >= 1 && column <= table.size(1) && column == Math.rint(column))) {
            throw new InputException("trialinfo has " + Text.count(table.size(1), "column")
                    + ". Give the number of the one with the classes, as in --label-variable 1.");
        }
        if (chosen.isEmpty() && table.size(1) > 1) {
            builder.note("the classes are taken from column " + (int) column + " of the " + table.size(1)
                    + " of trialinfo; --label-variable " + (column == 1 ? 2 : 1) + " takes another");
        }
        int from = trials * (int) (column - 1);
        return table.strings().subList(from, from + trials);
    }

    /** Whether the first of several columns only counts upwards, and so holds no classes. */
    private static boolean numbersTrials(Value.Numeric table) {
        return table.size(1) > 1
                && table.size(0) > 4
                && IntStream.range(1, table.size(0)).allMatch(t -> table.at(t) > table.at(t - 1));
    }

    /** One trial without a class, or a stretch ahead of its time zero, is a whole recording. */
    private Recording continuous(Value data, Block block, double rate) {
        double firstSample = data.field("sampleinfo") instanceof Value.Numeric info ? info.at(0) : 1;
        List<Value> events = variables.field("event").elements();
        events = events.isEmpty() ? data.field("cfg").field("event").elements() : events;
        double originalRate = data.field("hdr").field("Fs").number();
        // Events count the samples of the original file, from 1.
        double eventRate = originalRate > 0 ? originalRate : rate;
        double start = Math.abs(eventRate / rate - 1) < 1e-6 ? (firstSample - 1) / rate : block.time(0);
        if (!events.isEmpty() && !(originalRate > 0)) {
            builder.note("there is no hdr, so the events are taken to count samples at the rate of the data");
        }
        for (Value event : events) {
            double onset = (event.field("sample").number() - 1) / eventRate - start;
            String value = event.field("value").string();
            if (Double.isFinite(onset)) {
                builder.add(
                        Event.at(onset, value.isEmpty() ? event.field("type").string() : value));
            }
        }
        List<SampleSpan> whole = List.of(new SampleSpan(0, Limits.SAMPLES.check(block.length()), 0));
        TriggerChannel.readIfAny(builder, block.samples(), whole, rate);
        builder.skipMissing(block.samples(), block.length());
        return builder.build(block.samples(), rate, whole);
    }
}
