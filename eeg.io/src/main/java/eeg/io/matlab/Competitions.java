package eeg.io.matlab;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.array.Value;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.Samples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The continuous MAT layouts of the groups in Berlin and Graz. */
final class Competitions {
    /** Berlin stores whole tenths of a microvolt. */
    private static final double BERLIN_STEP = 0.1;

    private Competitions() {}

    /** BCI Competition III set IVa and its kin: cnt, mrk and nfo. */
    static boolean isBerlin(Value variables) {
        return variables.field("cnt") instanceof Value.Numeric && variables.field("nfo") instanceof Value.Struct;
    }

    static Recording berlin(Path file, Value variables, ReadOptions options) {
        RecordingBuilder builder = new RecordingBuilder(file, options);
        Value.Numeric cnt = (Value.Numeric) variables.field("cnt");
        Value info = variables.field("nfo");
        List<String> names = info.field("clab").strings();
        if (cnt.shape().size() != 2 || names.size() != cnt.size(1)) {
            throw Faults.damaged("cnt is " + cnt.describe() + ", but nfo.clab has " + Text.count(names.size(), "name"));
        }
        names.forEach(name -> builder.channelList().add(name, cnt.integer() ? Channel.MICROVOLTS : ""));
        double rate = builder.statedRate(info.field("fs").number());
        Value markers = variables.field("mrk");
        List<Event> cues = cues(markers.field("pos"), markers.field("y"), rate);
        boolean split = cues.stream().anyMatch(cue -> cue.label().equals(Event.UNLABELLED));
        for (Event cue : cues) {
            Event.Part part = cue.label().equals(Event.UNLABELLED) ? Event.Part.TEST : Event.Part.TRAIN;
            builder.add(split ? cue.in(part) : cue);
        }
        Samples samples = cnt.grid(2, 1, 0).scaled(c -> cnt.integer() ? BERLIN_STEP : 1);
        int length = Limits.SAMPLES.check(cnt.size(0));
        if (cnt.type().isFloat()) {
            builder.skipMissing(samples, length);
        }
        return builder.build(samples, rate, List.of(new SampleSpan(0, length, 0)));
    }

    /** The MAT edition of BCI Competition IV sets 2a and 2b: a cell for each run, with X, trial, y and fs. */
    static boolean isGraz(Value variables) {
        List<Value> runs = variables.field("data").elements();
        return !runs.isEmpty()
                && runs.stream()
                        .allMatch(run -> run instanceof Value.Struct struct
                                && struct.names().containsAll(List.of("X", "trial", "y", "fs")));
    }

    static Recording graz(Path file, Value variables, ReadOptions options) {
        RecordingBuilder builder = new RecordingBuilder(file, options);
        List<Value> runs = variables.field("data").elements();
        double rate = builder.statedRate(runs.get(0).field("fs").number());
        int channels = runs.get(0).field("X") instanceof Value.Numeric first ? first.size(1) : 0;
        Samples samples = (wanted, from, count) -> new double[wanted.length][0];
        List<SampleSpan> stretches = new ArrayList<>();
        int length = 0;
        for (Value run : runs) {
            if (!(run.field("X") instanceof Value.Numeric x)
                    || x.size(1) != channels
                    || run.field("fs").number() != rate) {
                throw Faults.damaged("the runs in 'data' differ in their channels or rates");
            }
            List<Event> cues = cues(run.field("trial"), run.field("y"), rate);
            List<String> flags = run.field("artifacts").strings();
            for (int i = 0; i < cues.size(); i++) {
                Event cue = Event.at(
                        length / rate + cues.get(i).onset(), cues.get(i).label());
                builder.add(i < flags.size() && flags.get(i).equals("1") ? cue.markedRejected() : cue);
            }
            samples = samples.followedBy(length, x.grid(2, 1, 0));
            stretches.add(new SampleSpan(length, x.size(0), length / rate));
            length = Limits.SAMPLES.check((long) length + x.size(0));
        }
        // The files name no channels. Both sets end in three of EOG.
        int eeg = channels == 25 || channels == 6 ? channels - 3 : channels;
        for (int c = 0; c < channels; c++) {
            builder.channelList().add(c < eeg ? "" : "EOG" + (c - eeg + 1), Channel.MICROVOLTS);
        }
        builder.note("events are at the start of each trial, ahead of its cue (by 2 s in set 2a, 3 s in 2b). "
                + "Presets expect the cue, so name a pipeline with a later window, such as epoch(2.5,5.5) for 2a"
                + (eeg < channels ? ". The last 3 channels are taken as EOG, as in BCI Competition IV" : ""));
        builder.skipMissing(samples, length);
        return builder.build(samples, rate, stretches);
    }

    private static List<Event> cues(Value positions, Value classes, double rate) {
        double[] samples = positions instanceof Value.Numeric numbers ? numbers.toArray() : new double[0];
        List<String> labels = classes.strings();
        if (labels.size() != samples.length) {
            throw Faults.damaged(
                    "there are " + Text.count(samples.length, "trial") + " but " + Text.count(labels.size(), "label"));
        }
        return IntStream.range(0, samples.length)
                .mapToObj(i -> Event.at((samples[i] - 1) / rate, labels.get(i)))
                .toList();
    }
}
