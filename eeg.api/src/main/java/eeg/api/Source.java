package eeg.api;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Memo;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One subject's runs and cues, and the trials that have been cut from them: once for each intake. */
final class Source {
    /** A trial, or nothing, for each cue. */
    record Cut(List<Optional<Trial>> trials, List<Note> notes) {}

    private final List<Recording> runs;
    private final Cues cues;
    private final Memo cuts = new Memo();

    Source(List<Recording> runs, Cues cues) {
        this.runs = List.copyOf(runs);
        this.cues = cues;
    }

    List<Recording> runs() {
        return runs;
    }

    List<Cue> cues() {
        return cues.list();
    }

    Cut cut(Intake intake) {
        return cuts.get(intake, () -> compute(intake));
    }

    private Cut compute(Intake intake) {
        Front front = intake.front();
        List<Recording> inputs = runs.stream().map(intake::conform).toList();
        List<Recording> outputs = front.preprocess(inputs);
        Recording first = outputs.get(cues().isEmpty() ? 0 : cues().get(0).runIndex());
        List<Note> notes = new ArrayList<>(cues.notes());
        for (Recording run : outputs) {
            if (run.form() != Recording.Form.REST) {
                Intake.checkAlike(first.name(), first.layout(), run.name(), run.layout());
            }
            notes.addAll(run.notes());
        }
        List<Optional<Trial>> trials = new ArrayList<>();
        try {
            Parallel.range(outputs.size(), i -> Cutter.cut(inputs.get(i), outputs.get(i), front.epoch(), cuesOf(i)))
                    .forEach(trials::addAll);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw front.blame(inputs, e);
        }
        noteBadChannels(intake, notes);
        noteDropped(front, first, trials, notes);
        noteCopies(trials, notes);
        return new Cut(trials, notes);
    }

    private List<Cue> cuesOf(int run) {
        return cues().stream().filter(cue -> cue.runIndex() == run).toList();
    }

    private void noteBadChannels(Intake intake, List<Note> notes) {
        List<String> left = runs.stream()
                .flatMap(run -> run.layout().channels().stream())
                .filter(c -> c.bad() && intake.input().find(c.name()).isEmpty())
                .map(Channel::name)
                .distinct()
                .toList();
        if (!left.isEmpty()) {
            notes.add(new Note("channels", "left out those marked bad: " + Text.list(left)));
        }
    }

    private static void noteDropped(Front front, Recording first, List<Optional<Trial>> trials, List<Note> notes) {
        long dropped = trials.stream().filter(Optional::isEmpty).count();
        String epoch = front.epoch().map(e -> e.settings().toString()).orElse("epoch");
        if (dropped > 0 && dropped == trials.size()) {
            int longest = first.segments().stream()
                    .mapToInt(s -> s.signal().samples())
                    .max()
                    .orElse(0);
            throw new InputException(
                    first.name() + ": with " + epoch + " every trial leaves its segment, the longest " + "of which has "
                            + Text.number(longest / first.layout().rate()) + " s. Choose a window that fits.");
        }
        if (dropped > 0) {
            notes.add(new Note(
                    epoch,
                    "dropped " + Text.count(dropped, "trial")
                            + " that had no samples or ran past the edge of a segment"));
        }
    }

    /** A file given twice under two names would put each test trial among the training trials. */
    private static void noteCopies(List<Optional<Trial>> trials, List<Note> notes) {
        Set<String> seen = new HashSet<>();
        long copies = trials.stream()
                .flatMap(Optional::stream)
                .filter(trial -> !seen.add(fingerprint(trial)))
                .count();
        if (copies > 0) {
            notes.add(new Note(
                    "trials",
                    Text.count(copies, "trial") + " of the same samples as another: a copy among the training "
                            + "trials inflates the score, so check that no run is given twice"));
        }
    }

    private static String fingerprint(Trial trial) {
        StringBuilder hashes = new StringBuilder();
        for (int part = 0; part < 8; part++) {
            hashes.append(Arrays.hashCode(trial.data().column(part * trial.samples() / 8)));
        }
        return hashes.toString();
    }
}
