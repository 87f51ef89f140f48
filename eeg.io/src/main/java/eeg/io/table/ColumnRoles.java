package eeg.io.table;

import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Faults;
import eeg.io.common.Numbers;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.TriggerChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What each column of a table of samples is for.
 *
 * @param channels the columns of signal
 * @param time the column of time stamps, or -1; likewise {@code marker} and {@code trial}
 */
record ColumnRoles(Source source, List<Integer> channels, int time, int marker, int trial) {
    /** Programs whose exports have more columns than signal. */
    enum Source {
        OPENBCI,
        MUSE,
        OTHER
    }

    private static final int FEW_CODES = 8;

    /** Sorts the columns, and adds those of signal to the draft. */
    static ColumnRoles of(TableOutline outline, ReadOptions options, RecordingBuilder builder) {
        List<Heading> headings = outline.headings();
        List<Integer> all = IntStream.range(0, headings.size()).boxed().toList();
        int marker = marker(outline, options);
        int time = first(headings, Heading::isTime);
        List<Integer> muse = all.stream()
                .filter(c -> Set.of("rawtp", "rawaf").contains(headings.get(c).word()))
                .toList();
        if (outline.mentions("openbci")) {
            List<Integer> eeg = openBci(outline);
            eeg.forEach(
                    c -> builder.channelList().add(nameOr(headings.get(c), c), Channel.MICROVOLTS, Channel.Type.EEG));
            return new ColumnRoles(Source.OPENBCI, eeg, -1, marker, -1);
        } else if (!muse.isEmpty() && time >= 0) {
            muse.forEach(c -> builder.channelList().add(headings.get(c).name(), Channel.MICROVOLTS));
            return new ColumnRoles(Source.MUSE, muse, time, marker, -1);
        }
        int trial = first(headings, Heading::isTrial);
        List<Integer> channels = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        for (int c : all) {
            Heading heading = headings.get(c);
            if (c == time || c == marker || c == trial || heading.isIndex() || heading.isTime()) {
                continue;
            }
            boolean counter =
                    heading.name().isEmpty() && c == 0 && all.size() > 1 && TableOutline.counts(outline.body(), c);
            if (!counter && isNumeric(outline, c)) {
                channels.add(c);
            } else if (outline.header().isEmpty() || !heading.name().isEmpty()) {
                passed.add(nameOr(heading, c + 1));
            }
        }
        if (channels.isEmpty()) {
            throw new InputException("no column holds a signal. A table needs a column of numbers for each channel.");
        }
        if (!passed.isEmpty()) {
            builder.note(
                    "columns without a signal are left out: " + Text.list(passed) + ". --marker takes events from one");
        }
        describe(outline, channels, builder);
        return new ColumnRoles(Source.OTHER, channels, time, marker, trial);
    }

    /** A column of a few whole numbers among real signals is a code, and would give the classes away as a channel. */
    private static void describe(TableOutline outline, List<Integer> channels, RecordingBuilder builder) {
        List<Integer> codes = channels.stream().filter(c -> isCode(outline, c)).toList();
        for (int c : channels) {
            Heading heading = outline.headings().get(c);
            String name = nameOr(heading, c + 1);
            Channel.Type type = ChannelTypes.of(name, heading.unit());
            boolean electrode =
                    Electrodes.standard(name).isPresent() || !heading.unit().isEmpty();
            if (type == Channel.Type.EEG && !electrode && codes.contains(c) && 2 * codes.size() < channels.size()) {
                builder.note("'" + name + "' holds codes and is not taken for EEG. --marker takes events from it");
                type = Channel.Type.STATUS;
            }
            builder.channelList().add(name, heading.unit(), type);
        }
    }

    private static boolean isCode(TableOutline outline, int column) {
        return outline.body().stream().allMatch(row -> !(Math.abs(Numbers.parse(row.get(column)) % 1) > 0))
                && outline.body().size() > 4 * FEW_CODES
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

    /** Where there are no titles, a sample index comes first, and then as many channels of EEG as the comments say. */
    private static List<Integer> openBci(TableOutline outline) {
        int width = outline.headings().size();
        List<Integer> titled = IntStream.range(0, width)
                .filter(c -> Set.of("exgchannel", "eegchannel")
                        .contains(outline.headings().get(c).word()))
                .boxed()
                .toList();
        if (!titled.isEmpty()) {
            return titled;
        }
        // The oldest files do not say, and end in three channels of acceleration and perhaps the time.
        int fallback = width > 19 ? 16 : width > 11 ? 8 : 4;
        int count = (int) outline.stated("number of channels").orElse(fallback);
        if (count < 1 || count >= width) {
            throw Faults.damaged("the comments promise " + count + " channels, but the rows have " + width + " cells");
        }
        return IntStream.rangeClosed(1, count).boxed().toList();
    }

    private static int marker(TableOutline outline, ReadOptions options) {
        List<Heading> headings = outline.headings();
        List<String> names = IntStream.range(0, headings.size())
                .mapToObj(c -> nameOr(headings.get(c), c + 1))
                .toList();
        Optional<String> given = ReadOption.MARKER.in(options);
        if (given.isPresent()) {
            double number = Numbers.parse(given.get());
            return number >= 1 && number <= names.size() && !names.contains(given.get())
                    ? (int) number - 1
                    : TriggerChannel.channel(names, options, false).orElseThrow();
        }
        boolean axes = names.stream().anyMatch(name -> name.equalsIgnoreCase("z"));
        List<Integer> found = IntStream.range(0, headings.size())
                .filter(c ->
                        headings.get(c).isMarker() && !(axes && names.get(c).equalsIgnoreCase("y")))
                .boxed()
                .toList();
        if (found.size() > 1) {
            throw new InputException("several columns could hold the markers: "
                    + Text.list(found.stream().map(names::get).toList()) + ". Choose one with --marker.");
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    private static int first(List<Heading> headings, Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(c -> test.test(headings.get(c)))
                .findFirst()
                .orElse(-1);
    }

    private static String nameOr(Heading heading, int number) {
        return heading.name().isEmpty() ? "column " + number : heading.name();
    }
}
