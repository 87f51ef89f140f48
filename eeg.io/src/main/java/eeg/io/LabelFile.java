package eeg.io;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.array.Variables;
import eeg.io.common.FileNames;
import eeg.io.matlab.MatFile;
import eeg.io.matlab.MatReader;
import eeg.io.numpy.Npy;
import eeg.io.numpy.NumpyReader;
import eeg.io.table.LabelSheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The classes of the trials that a data set withholds, in order. */
record LabelFile(Path file, List<String> labels, List<String> notes) {
    /** The cue of a trial of unknown class in GDF. The label files of such data count the cues 769 to 772 from 1. */
    private static final String UNKNOWN_CUE = "783";

    private static final List<String> GDF_CUES = List.of("769", "770", "771", "772");

    static LabelFile read(Path file, ReadOptions options) {
        List<String> notes = new ArrayList<>();
        List<String> labels = Readers.naming(file, () -> {
            byte[] head = Readers.head(file);
            if (new MatReader().match(file, head) != RecordingReader.Match.NO) {
                return MatFile.read(file, variables -> new Variables(variables).labels(options, notes::add));
            } else if (new NumpyReader().match(file, head) != RecordingReader.Match.NO) {
                return new Variables(Npy.read(file)).labels(options, notes::add);
            }
            return LabelSheet.read(file, options, notes::add);
        });
        int distinct = new HashSet<>(labels).size();
        if (labels.stream().allMatch(Event.UNLABELLED::equals) || (distinct == labels.size() && distinct > 5)) {
            throw new InputException(file + ": it holds " + (distinct > 5 ? "no label twice" : "no labels")
                    + ", so it gives no classes. Write the class of each trial, one on a line.");
        }
        return new LabelFile(file, labels, notes);
    }

    /** The runs with their test and unlabelled trials labelled or, if there are none, all their trials. */
    List<Recording> applyTo(List<Recording> runs) {
        List<Event> events = runs.stream().flatMap(run -> run.events().stream()).toList();
        boolean readyCut = runs.stream().allMatch(run -> run.form() == Recording.Form.TRIALS);
        Predicate<Event> trial = event -> readyCut || GDF_CUES.contains(event.label());
        Predicate<Event> withheld =
                event -> event.label().equals(Event.UNLABELLED) || event.label().equals(UNKNOWN_CUE);
        boolean gdf = events.stream().anyMatch(e -> e.label().equals(UNKNOWN_CUE) || GDF_CUES.contains(e.label()));
        Predicate<Event> tested = withheld.or(event -> event.part() == Event.Part.TEST && (!gdf || trial.test(event)));
        boolean split = events.stream().anyMatch(tested);
        Predicate<Event> target = split ? tested : trial;
        long count = events.stream().filter(target).count();
        if (count != labels.size()) {
            throw new InputException(file + ": it has " + Text.count(labels.size(), "label") + ", but "
                    + Text.list(runs.stream().map(Recording::name).toList()) + " has "
                    + Text.count(count, split ? "test or unlabelled trial" : "trial") + ". "
                    + (count == 0
                            ? "Give the trials of a continuous recording with --events."
                            : "Give one label for each, in order."));
        }
        Iterator<String> next =
                labels.stream().map(label -> gdf ? asCue(label) : label).iterator();
        List<Recording> labelled = new ArrayList<>();
        for (Recording run : runs) {
            List<Event> own = new ArrayList<>();
            run.events().forEach(event -> own.add(target.test(event) ? event.labelled(next.next()) : event));
            labelled.add(run.withEvents(own));
        }
        Set<String> others = events.stream()
                .filter(target.negate())
                .map(Event::label)
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> strange = new TreeSet<>(labels);
        strange.removeAll(others);
        strange.remove(Event.UNLABELLED);
        List<String> said = new ArrayList<>(notes);
        if (!gdf && !others.isEmpty() && !strange.isEmpty()) {
            said.add("THE LABELS DIFFER: the file has " + Text.list(strange) + ", whereas the other trials have "
                    + Text.list(others) + ". Correct the file, or give both the same class with --classes");
        }
        said.forEach(message -> labelled.set(0, labelled.get(0).noting(new Note(FileNames.name(file), message))));
        return labelled;
    }

    private static String asCue(String label) {
        int index = List.of("1", "2", "3", "4").indexOf(label);
        return index < 0 ? label : GDF_CUES.get(index);
    }
}
