package eeg.io.table;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.SampleType;
import eeg.io.common.Samples;
import eeg.io.common.Spool;
import eeg.io.common.StridedSamples;
import eeg.io.common.TriggerChannel;
import eeg.io.time.PacketCounter;
import eeg.io.time.Timeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Reads the rows of a table of samples into a recording. */
final class SampleTable {
    private final DelimitedText sheet;
    private final ReadOptions options;
    private final RecordingBuilder builder;
    private final TableOutline outline;
    private final ColumnRoles roles;
    private final DecimalStyle decimals;
    private final TimeColumn stamps;
    private final List<MarkerColumn> markers;
    private final List<Integer> cuts = new ArrayList<>();
    private final List<Integer> trialStarts = new ArrayList<>();
    private final NumberColumn counter = new NumberColumn();
    private String trial = "";
    private int length;

    SampleTable(Path file, DelimitedText sheet, ReadOptions options) {
        this.sheet = sheet;
        this.options = options;
        this.builder = new RecordingBuilder(file, options);
        this.outline = TableOutline.of(sheet);
        this.decimals = DecimalStyle.of(outline.body(), options);
        this.roles = ColumnRoles.of(outline, options, builder);
        int time = Math.max(0, roles.time());
        this.stamps = new TimeColumn(
                new Heading(outline.name(time), outline.headings().get(time).unit()), decimals);
        this.markers = roles.markers().stream()
                .map(column -> new MarkerColumn(outline.headings(), column, roles.time(), decimals))
                .toList();
    }

    Recording read() throws IOException {
        OptionalDouble stated = outline.statedRate();
        OptionalDouble known = stated.isPresent()
                ? OptionalDouble.of(builder.statedRate(stated.getAsDouble()))
                : ReadOption.rate(options);
        if (known.isEmpty() && roles.time() < 0) {
            throw Faults.noRate();
        }
        Samples samples = StridedSamples.interleaved(
                scan(), 0, SampleType.FLOAT64, roles.channels().size());
        if (length < 2) {
            throw Faults.cut("before its second row of samples");
        }
        if (outline.header().isEmpty() && roles.channels().size() > Math.max(length, 64)) {
            throw new InputException("it has " + roles.channels().size() + " columns but only " + length
                    + " rows, so its rows seem to be channels. Transpose it: a table needs a row for each sample.");
        }
        boolean readyCut = isReadyCut();
        Timeline timeline = timeline(known);
        double rate = timeline.rate();
        if (readyCut) {
            timeline = Timeline.of(rate, SampleSpan.between(trialStarts, length, rate));
        } else {
            timeline.applyTo(builder);
        }
        List<Event> events = events(timeline, readyCut);
        events.forEach(builder::add);
        if (events.isEmpty() && roles.trigger() >= 0) {
            TriggerChannel.read(builder, samples, roles.trigger(), timeline.stretches(), rate, 1, -1);
        }
        sheet.text()
                .doubt(Stream.concat(
                                builder.channelList().names().stream(),
                                events.stream().map(Event::label))
                        .toList())
                .ifPresent(builder::note);
        builder.skipMissing(samples, length);
        return readyCut
                ? builder.buildTrials(samples, rate, timeline.stretches())
                : builder.build(samples, rate, timeline.stretches());
    }

    private Timeline timeline(OptionalDouble known) {
        if (roles.time() >= 0) {
            List<Integer> restarts = Stream.concat(
                            cuts.stream(), trialStarts.stream().filter(stamps::restartsAt))
                    .toList();
            return stamps.timeline(known, counter.toArray(), restarts, builder);
        }
        return Timeline.counted(
                known.orElseThrow(), length, PacketCounter.places(counter.toArray(), new double[0]), cuts);
    }

    /** The events of the one column that has any. Of a headset's columns, it is known which comes first. */
    private List<Event> events(Timeline timeline, boolean readyCut) {
        Map<Integer, Integer> zeros = new HashMap<>();
        if (readyCut) {
            timeline.stretches().forEach(span -> zeros.put(span.from(), stamps.zero(span.from(), span.end())));
        }
        IntToDoubleFunction time = sample -> timeline.onset(zeros.getOrDefault(sample, sample));
        List<Event> events = List.of();
        List<String> used = new ArrayList<>();
        for (MarkerColumn column : markers) {
            List<Event> own = column.events(length, timeline.rate(), time, builder::note);
            if (!own.isEmpty()) {
                events = used.isEmpty() ? own : events;
                used.add(column.heading().name());
            }
        }
        if (used.size() > 1 && !roles.isFrom(Headset.Software.EMOTIV)) {
            throw new InputException(
                    "several columns could hold the markers: " + Text.list(used) + ". Choose one with --marker.");
        } else if (used.size() > 1) {
            builder.note("the events are those of " + used.get(0) + "; --marker chooses among " + Text.list(used));
        }
        return events;
    }

    /** Trials are ready-cut if time starts anew with each. */
    private boolean isReadyCut() {
        return roles.time() >= 0
                && trialStarts.size() > 1
                && trialStarts.stream().skip(1).allMatch(stamps::restartsAt);
    }

    /** A row that is no sample is an error, unless nothing but more such rows follow: a footer, or a cut last line. */
    private MappedBytes scan() throws IOException {
        Optional<InputException> fault = Optional.empty();
        int faultLine = 0;
        DelimitedText.Rows rows = sheet.rows();
        try (Spool spool = new Spool()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (row.comment() || row.line() < outline.firstLine()) {
                    continue;
                }
                if (outline.header().filter(row::repeats).isPresent()) {
                    cuts.add(length);
                } else if (isMuseEvent(row)) {
                    for (MarkerColumn column : markers) {
                        column.add(length, row, true);
                    }
                } else if (isIncomplete(row)) {
                    faultLine = fault.isEmpty() ? row.line() : faultLine;
                    fault = Optional.of(fault.orElse(wrongWidth(row)));
                } else if (fault.isPresent()) {
                    throw fault.get();
                } else {
                    add(row, spool);
                }
            }
            if (fault.isPresent()) {
                builder.note(
                        "the file ends in text or in a cut row, from line " + faultLine + " on, which is left out");
            }
            return spool.finish();
        }
    }

    /** Mind Monitor gives blinks and button presses rows of their own. */
    private boolean isMuseEvent(Row row) {
        return roles.isFrom(Headset.Software.MIND_MONITOR)
                && roles.markers().stream()
                        .allMatch(column -> column < row.cells().size())
                && row.get(roles.channels().get(0)).isEmpty();
    }

    private boolean isIncomplete(Row row) {
        int last = Math.max(roles.time(), roles.channels().get(roles.channels().size() - 1));
        String first = row.get(0);
        boolean words = !Row.isMissing(first)
                && first.chars().noneMatch(Character::isDigit)
                && (DecimalStyle.looksNumeric(outline.body().get(0).get(0)) || roles.time() == 0);
        return row.cells().size() <= last || words;
    }

    private InputException wrongWidth(Row row) {
        return new InputException(
                "line " + row.line() + " is no row of " + outline.headings().size() + " cells like the others: "
                        + Faults.quote(String.join(" ", row.cells())) + ". Correct or remove it.");
    }

    private void add(Row row, Spool spool) throws IOException {
        if (row.width() > outline.headings().size() && roles.software().isEmpty()) {
            throw wrongWidth(row);
        }
        boolean zeros = true;
        for (int column : roles.channels()) {
            String cell = row.get(column);
            double value = decimals.parse(cell);
            if (Double.isNaN(value) && !Row.isMissing(cell)) {
                throw new InputException(
                        "line " + row.line() + " has " + Faults.quote(cell) + " in column " + (column + 1)
                                + ", which is not a number as the others are written. Correct it, or leave the cell empty.");
            }
            spool.put(value);
            zeros &= value == 0;
        }
        // OpenBCI's version 5 starts with a row of zeros, tens of millivolts from the next, which would ring in a
        // filter.
        if (zeros && length == 0 && roles.isFrom(Headset.Software.OPENBCI)) {
            cuts.add(1);
        }
        if (roles.counter() >= 0) {
            counter.add(decimals.parse(row.get(roles.counter())));
        }
        boolean newTrial = roles.trial() >= 0 && !row.get(roles.trial()).equals(trial);
        if (newTrial) {
            trial = row.get(roles.trial());
            trialStarts.add(length);
        }
        if (roles.time() >= 0) {
            stamps.add(row.get(roles.time()), row.line());
        }
        for (MarkerColumn column : markers) {
            column.add(length, row, newTrial && column.heading().isClass());
        }
        length = Limits.SAMPLES.check(length + 1L);
    }
}
