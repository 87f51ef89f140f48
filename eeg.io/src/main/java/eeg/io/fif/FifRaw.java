package eeg.io.fif;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.BoundaryLabels;
import eeg.io.common.FileNames;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.TriggerChannel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** A continuous FIF recording, with the events of its annotations, of the list beside it, or of its stimulus channel. */
final class FifRaw {
    /** The channels that sum up all trigger lines, which MNE also looks for first. */
    private static final Set<String> SUMMED_TRIGGERS = Set.of("STI101", "STI 014");

    private final FifFile file;
    private final MeasurementInfo info;
    private final RawBuffers buffers;
    private final RecordingBuilder builder;
    private final ReadOptions options;
    private final double rate;
    private final FifClock clock;

    FifRaw(List<FifFile> parts, ReadOptions options) {
        this.file = parts.get(0);
        this.options = options;
        this.buffers = new RawBuffers(parts);
        this.info = MeasurementInfo.of(file);
        this.builder = new RecordingBuilder(file.path(), options);
        this.rate = builder.statedRate(info.rate());
        this.clock = FifClock.of(file, buffers);
        builder.startsAt(clock.date().orElse(Double.NaN) + clock.firstTime());
        if (!parts.stream().allMatch(FifFile::whole)) {
            builder.note("THE FILE IS TRUNCATED after " + Text.count(buffers.length(), "sample")
                    + ". Those are used; copy the file again to get the rest");
        }
    }

    Recording read() throws IOException {
        info.describe(file, builder);
        List<Event> annotations = file.root()
                .block(FifEvents.ANNOTATIONS_BLOCK)
                .map(block -> FifEvents.annotations(block, clock, true))
                .orElse(List.of());
        List<SampleSpan> stretches = stretches(annotations);
        Optional<List<Event>> listed = listedBeside();
        listed.ifPresent(events -> events.forEach(builder::add));
        // A list that was made from the annotations would otherwise give each trial twice.
        Set<String> codes = listed.orElse(List.of()).stream().map(Event::label).collect(Collectors.toSet());
        annotations.stream().filter(event -> !codes.contains(event.label())).forEach(builder::add);
        readTriggers(stretches, listed.isPresent(), annotations.stream().anyMatch(FifRaw::isCue));
        builder.skipMissing(buffers.samples(), buffers.length());
        return builder.build(buffers.samples(), rate, stretches);
    }

    /** Splits where MNE joined recordings, and leaves out the zeros with which it fills a pause. */
    private List<SampleSpan> stretches(List<Event> annotations) {
        List<Integer> cuts = new ArrayList<>();
        for (Event event : annotations) {
            int from = buffers.index(Math.round(event.onset() * rate));
            if (event.label().equals(BoundaryLabels.BOUNDARY)) {
                cuts.add(from);
            } else if (event.label().equalsIgnoreCase(BoundaryLabels.PADDING)) {
                builder.skip(from, buffers.index(Math.round((event.onset() + event.duration()) * rate)));
            }
        }
        return buffers.stretches(cuts, rate);
    }

    private Optional<List<Event>> listedBeside() throws IOException {
        Optional<Path> list = FifNames.events(file.path());
        if (list.isEmpty() || ReadOption.MARKER.in(options).isPresent()) {
            return Optional.empty();
        }
        try {
            List<Event> events = clock.eventsIn(list.get(), builder::note);
            long end = buffers.tick(buffers.length());
            long outside = events.stream()
                    .filter(event -> event.onset() < 0 || event.onset() * rate > end)
                    .count();
            if (outside > 0) {
                builder.note(outside + " of the " + Text.count(events.size(), "event") + " in "
                        + FileNames.name(list.get())
                        + " lie outside the recording. If it was resampled after they were saved, ALL ARE MISPLACED");
            }
            return Optional.of(events);
        } catch (InputException e) {
            throw e.at("its events " + FileNames.name(list.get()));
        }
    }

    /** By MNE's convention, annotations that start with "bad" or "edge" describe the signal and not the task. */
    private static boolean isCue(Event annotation) {
        String label = annotation.label().toLowerCase(Locale.ROOT);
        return !label.startsWith("bad") && !label.startsWith("edge");
    }

    private void readTriggers(List<SampleSpan> stretches, boolean listed, boolean annotated) {
        List<String> stimulus = info.sensors().stream()
                .filter(MeasurementInfo.Sensor::isStimulus)
                .map(MeasurementInfo.Sensor::name)
                .sorted(Comparator.comparing(name -> !SUMMED_TRIGGERS.contains(name)))
                .toList();
        boolean needed = !listed && !annotated;
        OptionalInt channel = TriggerChannel.channel(info.names(), options, needed && stimulus.isEmpty());
        if (channel.isEmpty() && !stimulus.isEmpty() && !listed) {
            String name = stimulus.get(0);
            if (annotated) {
                builder.note("the events are the annotations; --marker '" + name + "' adds those of that channel");
                return;
            }
            if (stimulus.size() > 1 && !SUMMED_TRIGGERS.contains(name)) {
                builder.note("the events are those of " + name + "; --marker chooses among " + Text.list(stimulus));
            }
            channel = OptionalInt.of(info.names().indexOf(name));
        }
        channel.ifPresent(index -> {
            builder.channelList().retype(index, Channel.Type.STATUS);
            TriggerChannel.read(builder, buffers.samples(), index, stretches, rate, 1, -1);
        });
    }
}
