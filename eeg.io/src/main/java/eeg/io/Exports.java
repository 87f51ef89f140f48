package eeg.io;

import eeg.api.Cue;
import eeg.api.data.Channel;
import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Signal;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.io.common.FileNames;
import eeg.io.export.CsvFiles;
import eeg.io.export.EdfWriter;
import eeg.io.export.EndToEnd;
import eeg.io.export.NpyWriter;
import eeg.io.export.NpyWriter.Content;
import eeg.io.export.Output;
import eeg.math.Matrix;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes recordings, trials and features in the format that a file's extension names. A file appears whole or not at
 * all, and replaces one of its name. Each method returns the files that it wrote, since some formats need a second one.
 */
public final class Exports {
    private Exports() {}

    /** Writes a recording as .edf, .csv, .npy or .npz. With the last three, its events go to FILE.events.csv. */
    public static List<Path> recording(Recording run, Path file) {
        String format = format(file, "a recording", "edf", "csv", "npy", "npz");
        if (run.segments().isEmpty()) {
            throw new InputException(run.name() + ": there is no signal to export. Name a recording that has one.");
        }
        EndToEnd joined = EndToEnd.of(run);
        Signal signal = joined.signal();
        return write(file, output -> {
            switch (format) {
                case "edf" -> EdfWriter.write(joined, output.draft(file));
                case "csv" -> CsvFiles.recording(run, output.draft(file));
                default ->
                    arrays(
                            output,
                            file,
                            NpyWriter.numbers(
                                    List.of(signal.channels(), signal.samples()), signal.batches(), signal::read),
                            describe(run.layout()));
            }
            if (!format.equals("edf")) {
                CsvFiles.events(
                        format.equals("csv") ? run.events() : joined.events(),
                        output.draft(Companions.exported(file, "events")));
            }
        });
    }

    /** Writes trials, with a cue for each, as .npz, .npy, .csv or .edf. With .npy, the classes go to FILE.labels.csv. */
    public static List<Path> trials(Trials trials, List<Cue> cues, Path file) {
        String format = format(file, "trials", "npz", "npy", "csv", "edf");
        List<String> labels = names(trials.labels(), cues);
        if (format.equals("edf")) {
            List<Matrix> data = trials.list().stream().map(Trial::data).toList();
            return recording(Recording.ofTrials(FileNames.name(file), trials.layout(), data, labels), file);
        }
        return write(file, output -> {
            if (format.equals("csv")) {
                CsvFiles.trials(trials, labels, output.draft(file));
                return;
            }
            Map<String, Content> more = describe(trials.layout());
            more.put("tmin", NpyWriter.number(trials.get(0).start()));
            List<Integer> shape = List.of(trials.size(), trials.channels(), trials.samples());
            labelled(
                    output,
                    file,
                    NpyWriter.numbers(
                            shape, trials.list(), trial -> trial.data().toArray()),
                    more,
                    cues,
                    labels);
        });
    }

    /** Writes features, with a cue for each row, as .csv, .npz or .npy. With .npy, the classes go to FILE.labels.csv. */
    public static List<Path> features(Features features, List<Cue> cues, Path file) {
        String format = format(file, "features", "csv", "npz", "npy");
        List<String> labels = names(features.labels(), cues);
        return write(file, output -> {
            if (format.equals("csv")) {
                CsvFiles.cues(cues, labels, Optional.of(features.matrix()), output.draft(file));
            } else {
                List<Integer> shape = List.of(features.size(), features.dimension());
                labelled(
                        output,
                        file,
                        NpyWriter.numbers(shape, List.of(features.matrix()), Matrix::toArray),
                        new HashMap<>(),
                        cues,
                        labels);
            }
        });
    }

    private static void labelled(
            Output output, Path file, Content data, Map<String, Content> more, List<Cue> cues, List<String> labels)
            throws IOException {
        more.put("y", NpyWriter.texts(labels));
        more.put("run", NpyWriter.texts(cues.stream().map(Cue::run).toList()));
        more.put(
                "onset",
                NpyWriter.vector(cues.stream().map(cue -> cue.event().onset()).toList()));
        arrays(output, file, data, more);
        if (FileNames.extension(file).equals("npy")) {
            CsvFiles.cues(cues, labels, Optional.empty(), output.draft(Companions.exported(file, "labels")));
        }
    }

    /** The data alone in a .npy file, or as X among more arrays in a .npz file. */
    private static void arrays(Output output, Path file, Content data, Map<String, Content> more) throws IOException {
        try (OutputStream out = output.stream(file)) {
            if (FileNames.extension(file).equals("npy")) {
                data.writeTo(out);
            } else {
                more.put("X", data);
                NpyWriter.archive(out, more);
            }
        }
    }

    private static Map<String, Content> describe(Layout layout) {
        Map<String, Content> arrays = new HashMap<>();
        arrays.put("sfreq", NpyWriter.number(layout.rate()));
        arrays.put("ch_names", NpyWriter.texts(layout.names()));
        if (layout.channels().stream()
                .allMatch(c -> c.type() != Channel.Type.EEG || c.unit().equals(Channel.MICROVOLTS))) {
            arrays.put("unit", NpyWriter.texts(List.of(Channel.MICROVOLTS)));
        }
        return arrays;
    }

    private static List<String> names(Labels labels, List<Cue> cues) {
        if (labels.size() != cues.size()) {
            throw new InputException("there are " + Text.count(labels.size(), "trial") + " but "
                    + Text.count(cues.size(), "cue") + ". Give the cues of the usable trials.");
        }
        return Arrays.stream(labels.toArray()).mapToObj(labels.classes()::get).toList();
    }

    private static String format(Path file, String what, String... formats) {
        String extension = FileNames.extension(file);
        if (!List.of(formats).contains(extension)) {
            throw new InputException(file + ": " + what + " can be written as ." + String.join(", .", formats)
                    + ". End the name in one of these.");
        }
        return extension;
    }

    /** Side files of an earlier export under this name would be taken for those of the new one. */
    private static List<Path> write(Path file, Output.Job job) {
        return Output.write(
                file, List.of(Companions.exported(file, "events"), Companions.exported(file, "labels")), job);
    }
}
