package eeg.api.cut;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Memo;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.plan.Preparation;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One subject's runs and cues, and the trials that have been cut from them: once for each recipe. */
final class SubjectRuns {
    /** A trial, or nothing, for each cue. */
    record Cut(List<Optional<Trial>> trials, List<Note> notes) {}

    /** The most of the heap that the samples of one cut may take. Other recipes and subjects are in work beside it. */
    private static final double HEAP_SHARE = 0.125;

    private final List<Recording> runs;
    private final TrialEvents cues;
    private final Memo cuts = new Memo();

    SubjectRuns(List<Recording> runs, TrialEvents cues) {
        this.runs = List.copyOf(runs);
        this.cues = cues;
    }

    List<Recording> runs() {
        return runs;
    }

    List<TrialEvent> cues() {
        return cues.list();
    }

    Cut cut(CutRecipe recipe) {
        return cut(recipe, true);
    }

    /** The first call for a recipe decides whether the trials keep their samples. */
    Cut cut(CutRecipe recipe, boolean keepSamples) {
        return cuts.get(recipe, () -> compute(recipe, keepSamples));
    }

    private Cut compute(CutRecipe recipe, boolean keepSamples) {
        Preparation preparation = recipe.preparation();
        List<Recording> inputs = runs.stream().map(recipe::conform).toList();
        List<Recording> outputs = preparation.preprocess(inputs);
        Recording first = outputs.get(cues().isEmpty() ? 0 : cues().get(0).run().index());
        List<Note> notes = new ArrayList<>(cues.notes());
        for (Recording run : outputs) {
            if (run.form() != Recording.Form.REST) {
                CutRecipe.checkAlike(first.name(), first.layout(), run.name(), run.layout());
            }
            notes.addAll(run.notes());
        }
        List<Optional<Trial>> trials = new ArrayList<>();
        try {
            List<RunCutter> cutters = IntStream.range(0, outputs.size())
                    .mapToObj(i -> new RunCutter(inputs.get(i), outputs.get(i), preparation.epoch(), cuesOf(i)))
                    .toList();
            read(cutters, keepSamples).forEach(trials::addAll);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw preparation.traceFault(inputs, e);
        }
        if (preparation.epoch().isPresent()) {
            trials = CommonWindow.crop(trials, preparation.epoch().get(), notes);
        }
        noteBadChannels(recipe, notes);
        noteDropped(preparation, first, trials, notes);
        leaveOutSpoilt(first, trials, notes);
        notes.addAll(TrialNotes.among(cues(), trials, preparation.epoch()));
        return new Cut(trials, notes);
    }

    /** The trials of each run. Their samples go to a temporary file if they are many, and if the disk has room. */
    private static List<List<Optional<Trial>>> read(List<RunCutter> runs, boolean keepSamples) {
        long bytes = runs.stream().mapToLong(RunCutter::bytes).sum();
        Optional<TrialFile> file =
                bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory() ? TrialFile.withRoomFor(bytes) : Optional.empty();
        return Parallel.map(
                runs,
                run -> file.isPresent() ? run.cutInto(file.get()) : keepSamples ? run.cut() : run.cutToCovariances());
    }

    private List<TrialEvent> cuesOf(int run) {
        return cues().stream().filter(cue -> cue.run().index() == run).toList();
    }

    private void leaveOutSpoilt(Recording first, List<Optional<Trial>> trials, List<Note> notes) {
        int spoilt = 0;
        for (int i = 0; i < trials.size(); i++) {
            if (trials.get(i).isPresent()
                    && cues.bad().spoil(cues().get(i), trials.get(i).get())) {
                trials.set(i, Optional.empty());
                spoilt++;
            }
        }
        if (spoilt > 0 && trials.stream().allMatch(Optional::isEmpty)) {
            throw new InputException(
                    first.name()
                            + ": every trial overlaps a span that is marked BAD. Choose a shorter window, or give other events.");
        }
        if (spoilt > 0) {
            notes.add(
                    new Note("trials", "left out " + Text.count(spoilt, "trial") + " that overlap a span marked BAD"));
        }
    }

    private void noteBadChannels(CutRecipe recipe, List<Note> notes) {
        List<String> left = runs.stream()
                .flatMap(run -> run.layout().channels().stream())
                .filter(c -> c.bad() && recipe.input().find(c.name()).isEmpty())
                .map(Channel::name)
                .distinct()
                .toList();
        if (!left.isEmpty()) {
            notes.add(new Note("channels", "left out those marked bad: " + Text.list(left)));
        }
    }

    private static void noteDropped(
            Preparation preparation, Recording first, List<Optional<Trial>> trials, List<Note> notes) {
        long dropped = trials.stream().filter(Optional::isEmpty).count();
        String epoch = preparation.epoch().map(e -> e.settings().toString()).orElse("epoch");
        if (dropped > 0 && dropped == trials.size()) {
            throw new InputException(
                    first.name() + ": with " + epoch + " every trial leaves its segment" + room(first));
        }
        if (dropped > 0) {
            notes.add(new Note(
                    epoch,
                    "dropped " + Text.count(dropped, "trial")
                            + " that had no samples or ran past the edge of a segment"));
        }
    }

    /** What a run has room for, and the remedy. */
    private static String room(Recording run) {
        int longest = run.segments().stream()
                .mapToInt(s -> s.signal().samples())
                .max()
                .orElse(0);
        double length = longest / run.layout().rate();
        if (run.form() == Recording.Form.TRIALS) {
            return ": the ready-cut trials last " + TrialNotes.seconds(length)
                    + " s. Choose a window within them, add adapt=true, or leave epoch out to take them whole.";
        }
        return ", the longest of which has " + TrialNotes.seconds(length)
                + " s. Choose a window that fits, in seconds.";
    }
}
