package eeg.io.table;

import eeg.api.data.Recording;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.common.FileNames;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.TextFile;
import eeg.io.time.EventClock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/** Delimited text with a row for each sample, or a table of events alone. */
public final class TableReader implements RecordingReader {
    @Override
    public String id() {
        return "table";
    }

    @Override
    public String summary() {
        return "Delimited text (.csv, .tsv, .txt) with a marker column, and headsets' exports";
    }

    /** Any text is possible in which several lines are largely digits, or that is headed like a table of events. */
    @Override
    public Match match(Path file, byte[] head) {
        String text = TextFile.peek(head);
        long numeric = text.lines()
                .filter(line ->
                        3 * line.chars().filter(c -> c >= '0' && c <= '9').count() > line.length())
                .count();
        boolean named = Set.of("csv", "tsv").contains(FileNames.extension(file));
        boolean wide = head.length > 4000 && numeric == 1;
        return numeric >= 2 || wide || text.regionMatches(true, 0, "onset", 0, 5) || (named && !text.isEmpty())
                ? Match.POSSIBLE
                : Match.NO;
    }

    @Override
    public Recording read(Path file, ReadOptions options) throws IOException {
        DelimitedText sheet = new DelimitedText(file, options);
        if (!EventSheet.isHeadedAsEvents(sheet)) {
            return new SampleTable(file, sheet, options).read();
        }
        RecordingBuilder builder = new RecordingBuilder(file, options);
        EventSheet.read(
                        file,
                        options,
                        EventClock.without(ReadOption.rate(options).orElse(0)),
                        builder::note)
                .forEach(builder::add);
        return builder.withoutSignal();
    }
}
