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
import eeg.io.common.TrialGroup;
import eeg.io.folder.Assembly;
import eeg.io.folder.Grouping;
import eeg.io.folder.RunName;
import eeg.io.folder.RunSource;
import eeg.io.folder.Walk;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Turns files and folders into recordings and subjects. It is immutable and thread-safe.
 *
 * <p>It knows the options {@code events}, {@code labels}, {@code rate}, {@code unit}, {@code task}, {@code marker},
 * {@code event-column}, {@code stream}, {@code variable}, {@code label-variable}, {@code axes}, {@code group}, {@code decimal} and
 * {@code encoding}, which mean what the command's options of these names do. Several paths stand on a line each.
 */
public final class Inputs {
    private final Readers readers;
    private final ReadOptions options;
    private final Tasks tasks;
    private final List<Path> otherSide;
    private final List<String> classLabels;

    private Inputs(Readers readers, ReadOptions options, List<Path> otherSide, List<String> classLabels) {
        this.readers = readers;
        this.classLabels = classLabels;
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
        return new Inputs(readers, options, List.of(), List.of());
    }

    /** These inputs for one side of a split. The files of events and labels may also belong to the other side's runs. */
    public Inputs beside(List<Path> filesOrFolders) {
        return new Inputs(readers, options, filesOrFolders, classLabels);
    }

    /** These inputs for a task with known classes. Files or folders that are named as one of its labels get that class. */
    public Inputs expecting(Classes classes) {
        return new Inputs(
                readers, options, otherSide, List.copyOf(classes.labels().keySet()));
    }

    /** One recording with its side files, named as its file is. Its samples are decoded when they are asked for. */
    public Recording read(Path file) {
        Recording run =
                read(file, Companions.of(file, options, true), commonLabels().map(this::labelFile));
        int groups = run.form() == Recording.Form.TRIALS
                ? readers.groups(file, options).size()
                : 0;
        return groups < 2
                ? run
                : run.noting(new Note(
                        run.name(),
                        "its trials are of " + groups + " subjects, sessions or runs, and stand together here. "
                                + "Read as subjects, as by evaluate, they are kept apart"));
    }

    /** The classes of the chosen task, where that is one of PhysioNet's. */
    public Optional<Classes> classes() {
        return tasks.classes();
    }

    /**
     * The subjects in files and folders, with their runs in order. Names and folders tell the subjects, the sessions
     * and, for files without labels, the classes; where that takes a guess, the first run has a note. The option
     * {@code group} replaces the guesses with a pattern such as <code>{subject}/{session}/&#42;</code>. A subject's
     * recordings are read when its runs are asked for.
     *
     * @throws InputException if a path holds no recording, a file is given twice, or an option fits no file
     */
    public List<Subject> subjects(List<Path> filesOrFolders) {
        Walk walk = walk(filesOrFolders);
        checkOneSide(walk.files());
        Grouping grouping =
                new Grouping(filesOrFolders, walk.files(), ReadOption.GROUP.in(options), classLabels, new Peek());
        Map<String, List<RunSource>> groups = tasks.choose(grouping.subjects());
        boolean alone = groups.values().stream()
                        .flatMap(List::stream)
                        .map(RunSource::file)
                        .distinct()
                        .count()
                == 1;
        if (groups.size() > 1 && commonLabels().isPresent()) {
            throw new InputException(commonLabels().get() + ": one file of labels cannot serve " + groups.size()
                    + " subjects. Give --labels a folder with a file for each run, named after it.");
        }
        List<Subject> subjects = new ArrayList<>();
        groups.forEach((name, sources) -> subjects.add(subject(name, sources, alone, walk, grouping.notes())));
        checkUsed(ReadOption.EVENTS, subjects, walk);
        checkUsed(ReadOption.LABELS, subjects, walk);
        return subjects;
    }

    private Walk walk(List<Path> filesOrFolders) {
        return new Walk(filesOrFolders, file -> readers.choose(file).match());
    }

    /** Rest runs give no trials, so they may serve both sides of a split. */
    private void checkOneSide(List<Path> files) {
        List<Path> others = otherSide.stream().map(Inputs::absolute).toList();
        List<Path> inside = files.stream()
                .filter(file -> others.stream().anyMatch(absolute(file)::startsWith) && !Tasks.isRest(file))
                .toList();
        if (inside.isEmpty()) {
            return;
        }
        Set<Path> theirs =
                walk(otherSide).files().stream().map(Inputs::absolute).collect(Collectors.toSet());
        for (Path file : inside) {
            if (theirs.contains(absolute(file))) {
                throw new InputException(file + ": it is given for training and for the test. Keep it on one side; "
                        + "for a file with parts of its own, use --cv split without --test.");
            }
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private final class Peek implements Grouping.Contents {
        @Override
        public Optional<List<Event>> events(Path file) {
            if (ReadOption.LABELS.in(options).isPresent()) {
                return Optional.empty();
            }
            try {
                return Optional.of(read(file, Companions.of(file, options, false), Optional.empty())
                        .events());
            } catch (InputException e) {
                return Optional.of(List.of());
            }
        }

        @Override
        public List<TrialGroup> groups(Path file) {
            return readers.groups(file, options);
        }
    }

    private Subject subject(String name, List<RunSource> sources, boolean alone, Walk walk, List<String> guesses) {
        Map<Path, Companions> companions = new LinkedHashMap<>();
        sources.forEach(
                source -> companions.computeIfAbsent(source.file(), file -> Companions.of(file, options, alone)));
        List<Path> files = List.copyOf(companions.keySet());
        Set<Path> all = new LinkedHashSet<>(files);
        companions.forEach((file, own) -> {
            all.addAll(readers.sideFiles(file, options));
            all.addAll(own.all());
        });
        List<Note> notes = new ArrayList<>();
        guesses.forEach(guess -> notes.add(new Note(Assembly.NOTE_SOURCE, guess)));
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
            List<Recording> runs = new ArrayList<>(runs(sources, companions));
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

    private LabelFile labelFile(Path file) {
        return LabelFile.read(file, options);
    }

    private List<Recording> runs(List<RunSource> sources, Map<Path, Companions> companions) {
        Optional<LabelFile> common = commonLabels().map(this::labelFile);
        boolean oneFile = companions.size() == 1;
        Map<Path, Recording> recordings = new HashMap<>();
        companions.forEach((file, own) -> {
            Recording recording = read(file, own, oneFile ? common : Optional.empty());
            if (recording.segments().isEmpty()) {
                throw new InputException(
                        file + ": it holds events but no signal. Give it with --events, beside its recording.");
            }
            recordings.put(file, recording);
        });
        List<Recording> runs =
                Assembly.runs(sources, classLabels, file -> Objects.requireNonNull(recordings.get(file)));
        return common.isPresent() && !oneFile ? common.get().applyTo(runs) : runs;
    }

    private Recording read(Path file, Companions companions, Optional<LabelFile> given) {
        Optional<LabelFile> labels = given.or(() -> companions.labels().map(this::labelFile));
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
