package eeg.io.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import eeg.api.Cue;
import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.io.common.Numbers;
import eeg.io.common.SampleType;
import eeg.io.common.Samples;
import eeg.io.common.Spool;
import eeg.io.common.StridedSamples;
import eeg.math.Matrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes tables with a header, commas and decimal points, in UTF-8. Numbers read back to the same bits. */
public final class CsvFiles {
    private static final int BLOCK = 1024;

    private CsvFiles() {}

    /** A row for each sample, with the time on the recording's own clock, so that gaps show. */
    public static void recording(Recording run, Path file) throws IOException {
        double rate = run.layout().rate();
        int[] all = IntStream.range(0, run.layout().size()).toArray();
        List<Event> events = run.events();
        int next = 0;
        try (CsvWriter csv = open(file, List.of("time (s)"), titles(run.layout()), List.of("marker"))) {
            for (Segment segment : run.segments()) {
                int length = segment.signal().samples();
                Samples samples = spool(segment.signal());
                for (int from = 0; from < length; from += BLOCK) {
                    double[][] rows = samples.read(all, from, Math.min(BLOCK, length - from));
                    for (int i = 0; i < rows[0].length; i++) {
                        double time = segment.start() + (from + i) / rate;
                        String marker = "";
                        for (; next < events.size() && events.get(next).onset() < time + 0.5 / rate; next++) {
                            boolean here = marker.isEmpty() && events.get(next).onset() >= time - 0.5 / rate - 1e-9;
                            marker = here ? text(EndToEnd.label(events.get(next))) : marker;
                        }
                        csv.writeRecord(row(List.of(Double.toString(time)), rows, i, List.of(marker)));
                    }
                }
            }
        }
    }

    /** A signal is made channel by channel but written sample by sample, and may not fit the heap. */
    private static Samples spool(Signal signal) throws IOException {
        try (Spool spool = new Spool()) {
            for (int[] batch : signal.batches()) {
                for (double[] row : signal.read(batch)) {
                    for (double value : row) {
                        spool.put(value);
                    }
                }
            }
            return StridedSamples.consecutive(
                    spool.finish(), 0, SampleType.FLOAT64, signal.channels(), signal.samples());
        }
    }

    public static void events(List<Event> events, Path file) throws IOException {
        try (CsvWriter csv = open(file, List.of("onset", "duration", "label"), List.of(), List.of())) {
            events.forEach(
                    e -> csv.writeRecord(Text.number(e.onset()), Text.number(e.duration()), text(EndToEnd.label(e))));
        }
    }

    /** A row for each sample of each trial. */
    public static void trials(Trials trials, List<String> labels, Path file) throws IOException {
        try (CsvWriter csv = open(file, List.of("trial", "label", "time (s)"), titles(trials.layout()), List.of())) {
            for (int t = 0; t < trials.size(); t++) {
                Trial trial = trials.get(t);
                double[][] rows = trial.data().toArray();
                for (int i = 0; i < trial.samples(); i++) {
                    String time =
                            Double.toString(trial.start() + i / trial.layout().rate());
                    csv.writeRecord(
                            row(List.of(Integer.toString(t + 1), text(labels.get(t)), time), rows, i, List.of()));
                }
            }
        }
    }

    /** A row for each trial: where it is from, its class, and its features if there are any. */
    public static void cues(List<Cue> cues, List<String> labels, Optional<Matrix> features, Path file)
            throws IOException {
        List<String> titles = IntStream.rangeClosed(
                        1, features.map(Matrix::columns).orElse(0))
                .mapToObj(i -> "feature" + i)
                .toList();
        double[][] columns =
                features.map(matrix -> matrix.transpose().toArray()).orElse(new double[0][]);
        try (CsvWriter csv = open(file, List.of("run", "onset", "label"), titles, List.of())) {
            for (int t = 0; t < cues.size(); t++) {
                Cue cue = cues.get(t);
                csv.writeRecord(row(
                        List.of(text(cue.run()), Text.number(cue.event().onset()), text(labels.get(t))),
                        columns,
                        t,
                        List.of()));
            }
        }
    }

    private static List<String> titles(Layout layout) {
        return layout.channels().stream()
                .map(c -> text(c.name()) + (c.unit().equals(Channel.MICROVOLTS) ? " (uV)" : ""))
                .toList();
    }

    private static CsvWriter open(Path file, List<String> before, List<String> titles, List<String> after)
            throws IOException {
        return CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(file)
                .writeRecord(
                        Stream.of(before, titles, after).flatMap(List::stream).toList());
    }

    private static List<String> row(List<String> before, double[][] columns, int index, List<String> after) {
        List<String> cells = new ArrayList<>(before);
        for (double[] column : columns) {
            cells.add(Double.toString(column[index]));
        }
        cells.addAll(after);
        return cells;
    }

    /** An apostrophe keeps a spreadsheet from running a name or label as a formula. */
    private static String text(String text) {
        boolean formula =
                !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 && Double.isNaN(Numbers.parse(text));
        return formula ? "'" + text : text;
    }
}
