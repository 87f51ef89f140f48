package eeg.io.matlab;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.array.Value;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.RecordCount;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.SampleType;
import eeg.io.common.Samples;
import eeg.io.common.StridedSamples;
import eeg.io.common.TriggerChannel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An EEGLAB data set, continuous or cut into epochs. EEGLAB works in microvolts throughout. */
final class Eeglab {
    private static final String BOUNDARY = "boundary";

    private final Value eeg;
    private final RecordingBuilder builder;
    private final double rate;
    private final int channels;
    private final int trials;
    private int points;

    private Eeglab(Path file, Value eeg, ReadOptions options) {
        this.eeg = eeg;
        this.builder = new RecordingBuilder(file, options);
        this.rate = builder.statedRate(eeg.field("srate").number());
        this.channels = Limits.CHANNELS.check((long) eeg.field("nbchan").number());
        this.trials =
                Math.max(1, Limits.SEGMENTS.check((long) eeg.field("trials").number()));
        this.points = Limits.SAMPLES.check((long) eeg.field("pnts").number());
        if (channels == 0 || Limits.SAMPLES.check((long) points * trials) == 0) {
            throw new InputException("the data set is empty. Load data in EEGLAB and save it again.");
        }
    }

    /** The data set, which is in the variable EEG or, since 2021, spread over the top level. */
    static Optional<Value> find(Value variables) {
        return Stream.of(variables.field("EEG"), variables)
                .filter(value -> value instanceof Value.Struct struct
                        && struct.names().containsAll(List.of("srate", "nbchan", "pnts", "data")))
                .findFirst();
    }

    /** The data file that the set names or else, since people rename the two files together, one named like the set. */
    static Optional<Path> dataFile(Path file, Value eeg) {
        return eeg.field("data") instanceof Value.Strings name
                ? FileNames.beside(file, FileNames.stem(file) + ".fdt", name.string())
                : Optional.empty();
    }

    static Recording read(Path file, Value eeg, ReadOptions options) throws IOException {
        Eeglab set = new Eeglab(file, eeg, options);
        set.describeChannels();
        Samples samples = eeg.field("data") instanceof Value.Numeric array ? set.embedded(array) : set.external(file);
        set.builder.skipMissing(samples, set.trials * set.points);
        return set.trials > 1 ? set.epoched(samples) : set.continuous(samples);
    }

    private Samples embedded(Value.Numeric array) {
        if (array.size(0) != channels || array.size(1) != points || array.size(2) != trials) {
            throw Faults.damaged("the data is " + array.describe() + ", but the header says " + channels + " x "
                    + points + " x " + trials);
        }
        return array.grid(2, 0, 1);
    }

    private Samples external(Path file) throws IOException {
        String name = eeg.field("data").string();
        Path data = dataFile(file, eeg).orElseThrow(() -> Faults.noSideFile("data file", name));
        builder.noteIfRenamed(name, data);
        MappedBytes memory = MappedBytes.of(data);
        long frame = (long) channels * Float.BYTES;
        long promised = (long) points * trials;
        // The old .dat files hold channel after channel.
        boolean transposed = FileNames.extension(data).equals("dat");
        if (memory.size() > promised * frame || (memory.size() < promised * frame && (trials > 1 || transposed))) {
            throw new InputException(FileNames.name(data) + " has " + memory.size() + " bytes, but the set needs "
                    + promised * frame + ". It is truncated or belongs to another set: copy both files again.");
        }
        if (trials == 1) {
            points = RecordCount.whole(builder, memory.size(), frame, promised, "sample");
        }
        return transposed
                ? StridedSamples.consecutive(memory, 0, SampleType.FLOAT32, channels, (int) promised)
                : StridedSamples.interleaved(memory, 0, SampleType.FLOAT32, channels);
    }

    private void describeChannels() {
        List<Value> places = eeg.field("chanlocs").elements();
        if (!places.isEmpty() && places.size() != channels) {
            builder.note("chanlocs has " + places.size() + " entries for " + channels + " channels, and is not used");
        }
        double turn = switch (eeg.field("chaninfo").field("nosedir").string().toUpperCase(Locale.ROOT)) {
            case "+Y" -> Math.PI / 2;
            case "-X" -> Math.PI;
            case "-Y" -> -Math.PI / 2;
            default -> 0;
        };
        for (int c = 0; c < channels; c++) {
            Value place = places.size() == channels ? places.get(c) : Value.none();
            String name = place.field("labels").string();
            builder.channelList()
                    .add(
                            name,
                            Channel.MICROVOLTS,
                            ChannelTypes.of(name, "", place.field("type").string()));
            double x = place.field("X").number();
            double y = place.field("Y").number();
            builder.channelList()
                    .place(
                            x * Math.sin(turn) - y * Math.cos(turn),
                            x * Math.cos(turn) + y * Math.sin(turn),
                            place.field("Z").number());
        }
    }

    /** Latencies count samples from 1, through all epochs end to end. */
    private List<Event> events() {
        List<Event> events = new ArrayList<>();
        List<Value> all = eeg.field("event").elements();
        for (Value event : all) {
            double latency = event.field("latency").number();
            double duration = event.field("duration").number();
            if (Double.isFinite(latency)) {
                events.add(Event.of(
                        (latency - 1) / rate,
                        Double.isFinite(duration) ? duration / rate : 0,
                        event.field("type").string()));
            }
        }
        if (events.size() < all.size()) {
            builder.note("left out " + Text.count(all.size() - events.size(), "event") + " without a latency");
        }
        return events;
    }

    private Recording continuous(Samples samples) {
        List<Integer> cuts = new ArrayList<>();
        for (Event event : events()) {
            builder.add(event);
            // A boundary lies between two samples. Sets with numeric event types call it -99.
            if (event.label().equalsIgnoreCase(BOUNDARY) || event.label().equals("-99")) {
                cuts.add((int) Math.ceil(event.onset() * rate - 1e-6));
            }
        }
        List<SampleSpan> stretches = SampleSpan.between(cuts, points, rate);
        TriggerChannel.readIfAny(builder, samples, stretches, rate);
        return builder.build(samples, rate, stretches);
    }

    /** An epoch is a trial of the event at its time zero. One that merely falls into it must not count a second time. */
    private Recording epoched(Samples samples) {
        double xmin = eeg.field("xmin").number();
        double zero = Double.isFinite(xmin) ? -xmin * rate : 0;
        Predicate<Event> locking = event -> Math.abs(Math.IEEEremainder(event.onset() * rate - zero, points)) < 1;
        List<Event> events = events();
        Set<String> classes = events.stream().filter(locking).map(Event::label).collect(Collectors.toSet());
        for (Event event : events) {
            builder.add(!locking.test(event) && classes.contains(event.label()) ? event.markedRejected() : event);
        }
        for (int t = 0; t < trials && events.isEmpty(); t++) {
            builder.add(Event.at((t * points + Math.max(0, Math.min(points - 1, zero))) / rate, Event.UNLABELLED));
        }
        return builder.buildTrials(samples, rate, SampleSpan.trials(trials, points, rate));
    }
}
