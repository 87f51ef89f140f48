package eeg.bench.run;

import eeg.api.Pipeline;
import eeg.api.audit.Summary;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.math.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The subjects of an evaluation, and who learns from whom.
 *
 * @param tested the subjects that get a result
 * @param donors subjects whose trials only train
 * @param mutual whether the tested subjects also train for each other
 * @param testFiles the files that were named as the test side of a split
 */
public record Cohort(List<Subject> tested, List<Subject> donors, boolean mutual, Set<Path> testFiles) {
    public Cohort {
        Set<String> names = new HashSet<>();
        for (Subject subject : tested) {
            if (!names.add(subject.name())) {
                throw new InputException("two subjects are named '" + subject.name() + "'. Give each its own name.");
            }
        }
    }

    private Cohort(List<Subject> tested, List<Subject> donors, boolean mutual) {
        this(tested, donors, mutual, Set.of());
    }

    /** Subjects who each learn from their own trials alone. */
    public static Cohort apart(List<Subject> subjects) {
        return new Cohort(subjects, List.of(), false);
    }

    /** Subjects who all train for each other. */
    public static Cohort together(List<Subject> subjects) {
        return new Cohort(subjects, List.of(), true);
    }

    /** Training and test recordings, paired by name. If no name is on both sides, the training subjects are donors. */
    public static Cohort split(List<Subject> training, List<Subject> test, boolean mutual) {
        if (training.size() == 1 && test.size() == 1) {
            return apart(List.of(merged(training.get(0), test.get(0))));
        }
        Map<String, Subject> unpaired = new LinkedHashMap<>();
        training.forEach(subject -> unpaired.put(subject.name(), subject));
        if (test.stream().noneMatch(subject -> unpaired.containsKey(subject.name()))) {
            List<Subject> tested = test.stream()
                    .map(s -> new Subject(s.name(), s.files(), () -> marked(s, Event.Part.TEST)))
                    .toList();
            return new Cohort(tested, training, false);
        }
        List<Subject> pairs = new ArrayList<>();
        for (Subject subject : test) {
            Subject partner = unpaired.remove(subject.name());
            if (partner == null) {
                throw new InputException(subject.name() + ": there are test runs but no training runs, while other "
                        + "subjects have both. Add training runs, or test this subject in a call of its own.");
            }
            pairs.add(merged(partner, subject));
        }
        if (!unpaired.isEmpty() && !mutual) {
            throw new InputException(Text.list(unpaired.keySet()) + ": there are training runs but no test runs. "
                    + "Add test runs, leave them out, or let them train for the others with --with-others.");
        }
        return new Cohort(pairs, List.copyOf(unpaired.values()), mutual);
    }

    private static Subject merged(Subject training, Subject test) {
        List<Path> files =
                Stream.concat(training.files().stream(), test.files().stream()).toList();
        return new Subject(training.name(), files, () -> {
            List<Recording> runs = new ArrayList<>(marked(training, Event.Part.TRAIN));
            for (Recording run : marked(test, Event.Part.TEST)) {
                if (run.form() != Recording.Form.REST && isAmong(training, test, run.name())) {
                    throw new InputException(run.name() + ": it is given for training and for the test. Keep it on one "
                            + "side; for a file with parts of its own, use --cv split without --test.");
                }
                runs.add(run);
            }
            return runs;
        });
    }

    private static boolean isAmong(Subject training, Subject test, String fileName) {
        List<Path> trained = training.files().stream()
                .map(f -> f.toAbsolutePath().normalize())
                .toList();
        return test.files().stream()
                .map(file -> file.toAbsolutePath().normalize())
                .anyMatch(file -> String.valueOf(file.getFileName()).equals(fileName) && trained.contains(file));
    }

    private static List<Recording> marked(Subject subject, Event.Part part) {
        return subject.runs().get().stream()
                .map(run -> run.withEvents(
                        run.events().stream().map(e -> e.in(part)).toList()))
                .toList();
    }

    /** This cohort, knowing which of its files are those of the test side. */
    public Cohort testing(List<Subject> test) {
        return new Cohort(
                tested,
                donors,
                mutual,
                test.stream().flatMap(subject -> subject.files().stream()).collect(Collectors.toSet()));
    }

    public List<Subject> everyone() {
        return Stream.concat(tested.stream(), donors.stream()).toList();
    }

    /** Whether a subject's result depends on other subjects' trials. */
    public boolean pooled() {
        return mutual || !donors.isEmpty();
    }

    /** The run of each tested subject. Subjects that learn alone are read only when their run is asked for. */
    IntFunction<SubjectRun> open(Protocol protocol, List<Pipeline> pipelines) {
        if (!pooled()) {
            return s -> {
                LoadedSubject subject = LoadedSubject.of(tested.get(s), protocol);
                return new SubjectRun(
                        CrossValidation.alone(protocol, subject),
                        () -> List.of(subject.summary(protocol, Summary.Learning.ALONE, false)));
            };
        }
        List<LoadedSubject> parts = Parallel.map(everyone(), subject -> LoadedSubject.of(subject, protocol));
        TrialPool all = TrialPool.join(parts.stream().map(LoadedSubject::pool).toList());
        all.prepare(pipelines, protocol.contamination());
        int[] offsets = new int[parts.size() + 1];
        for (int s = 0; s < parts.size(); s++) {
            offsets[s + 1] = offsets[s] + parts.get(s).design().trials().size();
        }
        int firstHelper = mutual ? 0 : offsets[tested.size()];
        return s -> new SubjectRun(
                new CrossValidation(protocol, parts.get(s).design(), all, offsets[s], i -> i >= firstHelper),
                () -> summaries(protocol, parts.get(s), parts.subList(tested.size(), parts.size())));
    }

    /** Donors have no outcome of their own to carry their summaries, so every tested subject's does. */
    private List<Summary> summaries(Protocol protocol, LoadedSubject subject, List<LoadedSubject> givers) {
        Summary.Learning learning =
                protocol.scheme().trainsOnOtherSubjects() ? Summary.Learning.LEFT_OUT : Summary.Learning.WITH_OTHERS;
        return Stream.concat(
                        Stream.of(subject.summary(protocol, learning, mutual)),
                        givers.stream().map(donor -> donor.summary(protocol, Summary.Learning.NOT_TESTED, true)))
                .toList();
    }
}
