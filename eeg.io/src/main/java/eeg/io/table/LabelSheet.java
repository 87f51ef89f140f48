package eeg.io.table;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.read.ReadOptions;
import eeg.io.common.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Labels as text: one on a line, all on one line, or a column of a table. */
public final class LabelSheet {
    private static final List<String> TITLES = List.of(
            "label",
            "labels",
            "class",
            "classes",
            "classlabel",
            "y",
            "ytest",
            "truey",
            "target",
            "condition",
            "trialtype");

    private LabelSheet() {}

    public static List<String> read(Path file, ReadOptions options, Consumer<String> notes) throws IOException {
        Limits.TEXT.check(Files.size(file));
        DelimitedText sheet = new DelimitedText(file, options);
        List<Row> rows = sheet.all();
        int header = IntStream.range(0, Math.min(20, rows.size() - 1))
                .filter(r -> column(rows.get(r)) >= 0
                        && (rows.get(r).filled() == 1
                                || rows.get(r).width()
                                        <= rows.get(r + 1).cells().size()))
                .max()
                .orElse(-1);
        List<Row> body = rows.subList(header + 1, rows.size());
        if (header < 0 && body.size() > 2 && body.get(0).cells().equals(List.of("", "0"))) {
            // What pandas writes above a series that has no name.
            body = body.subList(1, body.size());
        }
        // Above numbers, any words are a title.
        List<Row> numbers = body.stream().dropWhile(row -> row.texts() > 0).toList();
        if (header < 0 && 2 * numbers.size() > body.size() && numbers.stream().allMatch(row -> row.texts() == 0)) {
            body = numbers;
        }
        DecimalStyle decimals = DecimalStyle.of(body, options);
        List<String> labels = cells(sheet, body, header < 0 ? Optional.empty() : Optional.of(rows.get(header))).stream()
                .map(cell -> MarkerColumn.label(cell, decimals))
                .map(label -> label.isEmpty() ? Event.UNLABELLED : label)
                .toList();
        sheet.text().doubt(labels).ifPresent(notes);
        return labels;
    }

    private static int column(Row header) {
        return EventSheet.column(header.cells().stream().map(Heading::of).toList(), TITLES);
    }

    private static List<String> cells(DelimitedText sheet, List<Row> body, Optional<Row> header) {
        if (header.isPresent() && header.get().width() > 1) {
            return body.stream().map(row -> row.get(column(header.get()))).toList();
        } else if (body.size() == 1) {
            return body.get(0).cells().subList(0, body.get(0).width());
        } else if (body.stream().allMatch(row -> row.filled() == 1)) {
            return body.stream().map(row -> row.get(row.width() - 1)).toList();
        } else if (body.stream().allMatch(row -> row.width() == 2) && TableOutline.counts(body, 0)) {
            return body.stream().map(row -> row.get(1)).toList();
        } else if (sheet.isSeparatedByBlanks() && body.stream().allMatch(row -> row.texts() > 0)) {
            return body.stream().map(row -> String.join(" ", row.cells())).toList();
        }
        throw new InputException("it has several columns, and which holds the labels is ambiguous. "
                + "Head that one 'label', or write one label on each line.");
    }
}
