package eeg.io;

import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import eeg.io.common.ReadOption;
import eeg.io.folder.Grouping;
import eeg.io.folder.RunName;
import eeg.io.folder.Walk;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns files and folders into recordings and subjects. It is immutable and thread-safe.
 *
 * <p>It knows the options {@code events}, {@code labels}, {@code rate}, {@code unit}, {@code task}, {@code marker},
 * {@code event-column}, {@code stream}, {@code variable}, {@code label-variable}, {@code axes}, {@code decimal} and
 * {@code encoding}, which mean what the command's options of these names do. Several paths stand on a line each.
 */
public final class Inputs {
    private final Readers readers;
    private final ReadOptions options;
    private final Tasks tasks;
    private final List<Path> otherSide;

    private Inputs(Readers readers, ReadOptions options, List<Path> otherSide) {
        this.readers = readers;
        this.otherSide = List.copyOf(otherSide);
        this.options = options;
        this.tasks = new Tasks(options);
    }

    /** Reads with the standard registry and no options. */
    public static Inputs standard() {
        return of(Registry.standard(), ReadOptions.none());
    }

    /** Reads with the readers of a registry and these options. One that neither this class nor a reader knows is refused. */
    public static Inputs of(Registry registry, ReadOptions options) {
        Readers readers = new Readers(registry);
        readers.checkKnown(options);
        return new Inputs(readers, options, List.of());
    }

    /** These inputs for one side of a split. The files of events and labels may also belong to the other side's runs. */
    public Inputs beside(List<Path> filesOrFolders) {
        return new Inputs(readers, options, filesOrFolders);
    }

    /** One recording with its side files, named as its file is. Its samples are decoded when they are asked for. */
    public Recording read(Path file) {
        return read(List.of(file), List.of(Companions.of(file, options, true))).get(0);
    }

    /** The classes of the chosen task, where that is one of PhysioNet's. */
    public Optional<Classes> classes() {
        return tasks.classes();
    }

    /**
     * The subjects in files and folders. Files in one folder are the runs of one subject, unless their names are those
     * of BIDS, PhysioNet or a BCI competition. A recording is read only when its subject's runs are asked for.
     */
    public List<Subject> subjects(List<Path> filesOrFolders) {
        Walk walk = walk(filesOrFolders);
        Map<String, List<Path>> groups = tasks.choose(Grouping.of(walk.files()));
        boolean alone = groups.values().stream().mapToInt(List::size).sum() == 1;
        if (groups.size() > 1 && commonLabels().isPresent()) {
            throw new InputException(commonLabels().get() + ": one file of labels cannot serve " + groups.size()
                    + " subjects. Give --labels a folder with a file for each run, named after it.");
        }
        List<Subject> subjects = new ArrayList<>();
        groups.forEach((name, files) -> subjects.add(subject(name, files, alone, walk)));
        checkUsed(ReadOption.EVENTS, subjects, walk);
        checkUsed(ReadOption.LABELS, subjects, walk);
        return subjects;
    }

    private Walk walk(List<Path> filesOrFolders) {
        return new Walk(filesOrFolders, file -> readers.choose(file).match());
    }

    private Subject subject(String name, List<Path> files, boolean alone, Walk walk) {
        List<Companions> companions = new ArrayList<>();
        Set<Path> all = new LinkedHashSet<>(files);
        List<Note> notes = new ArrayList<>();
        for (Path file : files) {
            companions.add(Companions.of(file, options, alone));
            all.addAll(readers.sideFiles(file, options));
            all.addAll(companions.get(companions.size() - 1).all());
        }
        commonLabels().ifPresent(all::add);
        tasks.mixture(files).ifPresent(message -> notes.add(new Note(name, message)));
        List<String> passed = new ArrayList<>();
        files.forEach(file -> passed.addAll(walk.passedOver(file)));
        all.forEach(file -> passed.remove(FileNames.name(file)));
        if (!passed.isEmpty()) {
            notes.add(new Note(
                    name, "passed over " + Text.list(passed) + " beside the recordings; name a file to have it read"));
        }
        return new Subject(name, List.copyOf(all), () -> {
            List<Recording> runs = new ArrayList<>(read(files, companions));
            for (int i = 0; i < runs.size(); i++) {
                if (runs.get(i).segments().isEmpty()) {
                    throw new InputException(files.get(i)
                            + ": it holds events but no signal. Give it with --events, beside its recording.");
                }
            }
            notes.forEach(note -> runs.set(0, runs.get(0).noting(note)));
            return List.copyOf(runs);
        });
    }

    /** Files of events or labels that no run has taken would be ignored in silence. */
    private void checkUsed(ReadOption option, List<Subject> subjects, Walk walk) {
        List<Path> unused = new ArrayList<>(Companions.paths(option, options));
        for (Path path : unused) {
            if (!Files.exists(path)) {
                throw Faults.unreadable(path, new NoSuchFileException(path.toString()));
            }
        }
        subjects.forEach(subject -> subject.files().forEach(file -> unused.removeIf(file::startsWith)));
        if (unused.isEmpty()) {
            return;
        }
        // A file may be that of a run of another task, or of the other side of a split.
        List<Path> runs = new ArrayList<>(walk.files());
        if (!otherSide.isEmpty()) {
            runs.addAll(walk(otherSide).files());
        }
        for (Path run : runs) {
            Companions.of(run, options, false).all().forEach(file -> unused.removeIf(file::startsWith));
        }
        if (!unused.isEmpty()) {
            throw new InputException(unused.get(0) + ": it is not clear which run --" + option.key()
                    + " belongs to. With several runs, name each file after its run, as run1_" + option.key()
                    + ".csv for run1.edf.");
        }
    }

    /** The one file that labels the trials of all runs together. */
    private Optional<Path> commonLabels() {
        List<Path> given = Companions.paths(ReadOption.LABELS, options);
        return Companions.isOneFile(given) ? Optional.of(given.get(0)) : Optional.empty();
    }

    private List<Recording> read(List<Path> files, List<Companions> companions) {
        Optional<LabelFile> common = commonLabels().map(file -> LabelFile.read(file, options));
        List<Recording> runs = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            runs.add(read(files.get(i), companions.get(i), files.size() == 1 ? common : Optional.empty()));
        }
        return common.isPresent() && files.size() > 1 ? common.get().applyTo(runs) : runs;
    }

    private Recording read(Path file, Companions companions, Optional<LabelFile> given) {
        Optional<LabelFile> labels = given.or(() -> companions.labels().map(own -> LabelFile.read(own, options)));
        Recording run = readers.read(
                file,
                labels.isEmpty()
                        ? options
                        : options.with(
                                ReadOption.TRIALS.key(),
                                Integer.toString(labels.get().labels().size())));
        if (companions.channels().isPresent() && run.layout().size() > 0) {
            run = Sidecars.withChannels(run, companions.channels().get(), options);
        }
        if (companions.events().isPresent() && run.layout().size() > 0) {
            run = Sidecars.withEvents(run, file, companions.events().get(), readers, options);
        }
        RunName name = RunName.of(file);
        if (name.part() != Event.Part.NONE) {
            run = run.withEvents(
                    run.events().stream().map(event -> event.in(name.part())).toList());
        }
        run = tasks.interpret(file, name.session().isEmpty() ? run : run.inSession(name.session()));
        return warnOfCase(
                labels.isEmpty() ? run : labels.get().applyTo(List.of(run)).get(0));
    }

    /** "Left" among "left" is a slip of the hand that would cost a trial unnoticed. */
    private static Recording warnOfCase(Recording run) {
        Map<String, String> spellings = new HashMap<>();
        for (Event event : run.events()) {
            String other = spellings.putIfAbsent(event.label().toLowerCase(Locale.ROOT), event.label());
            if (other != null && !other.equals(event.label())) {
                return run.noting(new Note(
                        run.name(),
                        "the events " + Faults.quote(other) + " and " + Faults.quote(event.label())
                                + " differ only in letter case, and count as two. --classes can give both one class"));
            }
        }
        return run;
    }
}
