package eeg.io.table;

import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.AnaloguePulses;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Numbers;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.TriggerChannel;
import eeg.io.common.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each column of a table of samples is for.
 *
 * @param software that wrote the table, if it is a headset's
 * @param channels the columns of signal
 * @param markers the columns that may hold the markers, the likeliest first
 * @param trigger the channel that holds them as an analogue signal, or -1
 * @param time the column of time stamps, or -1; likewise {@code counter} and {@code trial}
 */
record ColumnRoles(
        Optional<Headset.Software> software,
        List<Integer> channels,
        List<Integer> markers,
        int trigger,
        int time,
        int counter,
        int trial) {
    private static final int FEW_CODES = 8;

    /** The titles of muse-lsl and BlueMuse, which write microvolts. */
    private static final List<String> MUSE = List.of("timestamps", "TP9", "AF7", "AF8", "TP10");

    /** Sorts the columns, and adds those of signal to the builder. */
    static ColumnRoles of(TableOutline outline, ReadOptions options, RecordingBuilder builder) {
        Optional<Headset> headset = Headset.of(outline, builder::note);
        List<Integer> markers =
                markers(outline, options, headset.map(Headset::markers).orElse(List.of()));
        List<Integer> analogue = markers.stream()
                .filter(c -> !outline.headings().get(c).isClass() && AnaloguePulses.isAnalogue(outline.numbers(c)))
                .toList();
        markers = markers.stream().filter(c -> !analogue.contains(c)).toList();
        if (headset.isEmpty()) {
            return plain(outline, markers, analogue, builder);
        }
        List<Integer> channels = new ArrayList<>();
        headset.get().eeg().forEach((column, name) -> {
            if (!analogue.contains(column)) {
                channels.add(column);
                builder.channelList().add(name, Channel.MICROVOLTS, Channel.Type.EEG);
            }
        });
        for (int column : analogue) {
            channels.add(column);
            builder.channelList().add(outline.name(column), "", Channel.Type.STATUS);
        }
        return new ColumnRoles(
                headset.map(Headset::software),
                channels,
                markers,
                analogue.isEmpty() ? -1 : channels.indexOf(analogue.get(0)),
                headset.get().time(),
                headset.get().counter(),
                -1);
    }

    private static ColumnRoles plain(
            TableOutline outline, List<Integer> markers, List<Integer> analogue, RecordingBuilder builder) {
        List<Heading> headings = outline.headings();
        int time = outline.first(Heading::isTime);
        if (time < 0 && outline.unixTime() >= 0) {
            time = outline.unixTime();
            builder.note("'" + outline.name(time) + "' holds Unix time, and is taken for the time stamps");
        }
        int trial = outline.first(Heading::isTrial);
        List<Integer> channels = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        for (int c = 0; c < headings.size(); c++) {
            Heading heading = headings.get(c);
            boolean bookkeeping = heading.isIndex() || heading.isTime() || heading.isRate() || heading.isMarkerDetail();
            if (c == time || markers.contains(c) || c == trial || bookkeeping) {
                continue;
            }
            boolean rowNumbers =
                    heading.name().isEmpty() && c == 0 && headings.size() > 1 && TableOutline.counts(outline.body(), c);
            if (!rowNumbers && isNumeric(outline, c)) {
                channels.add(c);
            } else if (outline.header().isEmpty() || !heading.name().isEmpty()) {
                passed.add(outline.name(c));
            }
        }
        if (channels.isEmpty()) {
            throw new InputException("no column holds a signal. A table needs a column of numbers for each channel.");
        }
        if (!passed.isEmpty()) {
            builder.note(
                    "columns without a signal are left out: " + Text.list(passed) + ". --marker takes events from one");
        }
        describe(outline, channels, analogue, builder);
        return new ColumnRoles(
                Optional.empty(),
                channels,
                markers,
                analogue.isEmpty() ? -1 : channels.indexOf(analogue.get(0)),
                time,
                trial < 0 ? outline.first(Heading::isCounter) : -1,
                trial);
    }

    /**
     * A column of a few whole numbers among real signals is a code, and would give the classes away as a channel. That also
     * holds in a run in which it never changes, so that all runs have the same EEG.
     */
    private static void describe(
            TableOutline outline, List<Integer> channels, List<Integer> analogue, RecordingBuilder builder) {
        List<Integer> codes = channels.stream().filter(c -> isCode(outline, c)).toList();
        boolean muse =
                MUSE.stream().allMatch(title -> outline.first(h -> h.name().equalsIgnoreCase(title)) >= 0);
        // EXG1 is a loose electrode beside a BioSemi cap, but the EEG itself where there is no other.
        boolean onlyExg = channels.stream()
                .map(outline.headings()::get)
                .allMatch(h -> h.word().equals("exg") || ChannelTypes.of(h.name(), h.unit()) != Channel.Type.EEG);
        for (int c : channels) {
            String name = outline.name(c);
            String unit = outline.headings().get(c).unit();
            Channel.Type type = analogue.contains(c) ? Channel.Type.STATUS : ChannelTypes.of(name, unit);
            if (onlyExg
                    && type == Channel.Type.OTHER
                    && outline.headings().get(c).word().equals("exg")) {
                type = Channel.Type.EEG;
            }
            boolean electrode = Electrodes.standard(name).isPresent() || !unit.isEmpty();
            if (type == Channel.Type.EEG && !electrode && codes.contains(c) && 2 * codes.size() < channels.size()) {
                builder.note("'" + name + "' holds codes and is not taken for EEG. --marker takes events from it");
                type = Channel.Type.STATUS;
            }
            builder.channelList()
                    .add(
                            name,
                            muse && Units.isBlank(unit) && type == Channel.Type.EEG ? Channel.MICROVOLTS : unit,
                            type);
        }
    }

    private static boolean isCode(TableOutline outline, int column) {
        return outline.body().size() > 4 * FEW_CODES
                && outline.isWhole(column)
                && outline.body().stream()
                                .map(row -> row.get(column))
                                .distinct()
                                .count()
                        <= FEW_CODES;
    }

    private static boolean isNumeric(TableOutline outline, int column) {
        List<String> cells = outline.body().stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2
                        * cells.stream()
                                .filter(cell -> Row.isMissing(cell) || DecimalStyle.looksNumeric(cell))
                                .count()
                > cells.size();
    }

    /** The column that the user names, or else all that are headed like markers, and those that a headset adds. */
    private static List<Integer> markers(TableOutline outline, ReadOptions options, List<Integer> untitled) {
        List<Heading> headings = outline.headings();
        List<String> names =
                IntStream.range(0, headings.size()).mapToObj(outline::name).toList();
        Optional<String> given = ReadOption.MARKER.in(options);
        if (given.isPresent()) {
            double number = Numbers.parse(given.get());
            return List.of(
                    number >= 1 && number <= names.size() && !names.contains(given.get())
                            ? (int) number - 1
                            : TriggerChannel.channel(names, options, false).orElseThrow());
        }
        boolean axes = names.stream().anyMatch(name -> name.equalsIgnoreCase("z"));
        boolean valued = outline.first(h -> h.word().startsWith("markervalue")) >= 0;
        // Beside z, y is an axis. Beside the marker's value, Emotiv has its number and its kind.
        Set<String> excluded = valued ? Set.of("markerindex", "markertype") : Set.of();
        List<Integer> found = Stream.concat(
                        outline
                                .where(h -> h.isMarker()
                                        && !excluded.contains(h.word())
                                        && !(axes && h.word().equals("y")))
                                .stream()
                                .sorted(Comparator.comparing(
                                        c -> headings.get(c).word().contains("hardware"))),
                        untitled.stream())
                .toList();
        return found.isEmpty()
                ? outline.where(Heading::isState).stream()
                        .filter(c -> !outline.isRestless(c) && outline.isWhole(c))
                        .limit(1)
                        .toList()
                : found;
    }

    boolean isFrom(Headset.Software program) {
        return software.equals(Optional.of(program));
    }
}
