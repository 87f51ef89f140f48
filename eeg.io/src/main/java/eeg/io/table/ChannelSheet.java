package eeg.io.table;

import eeg.api.data.InputException;
import eeg.api.read.ReadOptions;
import eeg.io.common.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** A row of BIDS's channels.tsv. What the file leaves open is empty or "n/a". */
public record ChannelSheet(String name, String type, String unit, boolean bad) {
    public static List<ChannelSheet> read(Path file, ReadOptions options) throws IOException {
        Limits.TEXT.check(Files.size(file));
        List<Row> rows = new DelimitedText(file, options)
                .all().stream()
                        .dropWhile(row -> row.cells().stream().noneMatch("name"::equalsIgnoreCase))
                        .toList();
        if (rows.isEmpty()) {
            throw new InputException("it has no column 'name'. Head its columns name, type, units and status.");
        }
        List<Heading> headings = rows.get(0).cells().stream().map(Heading::of).toList();
        BiFunction<Row, String, String> cell = (row, title) -> {
            int column = EventSheet.column(headings, List.of(title));
            return column < 0 ? "" : row.get(column);
        };
        return rows.stream()
                .skip(1)
                .map(row -> new ChannelSheet(
                        cell.apply(row, "name"),
                        cell.apply(row, "type"),
                        cell.apply(row, "units"),
                        cell.apply(row, "status").equalsIgnoreCase("bad")))
                .toList();
    }
}
