package eeg.api.cut;

import eeg.api.data.Note;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.plan.Epoch;
import eeg.api.plan.Epoch.Window;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Notes on trials that could be cut, but may not be what the user meant. */
final class TrialNotes {
    /** Units are a factor of 1000 apart, and gains of one person's runs far less than this. */
    private static final double OTHER_UNIT = 200;

    /** What filters leave of a constant channel, as a share of the others' size. */
    private static final double FLAT = 1e-9;

    /** The seconds within which an evoked response is over. Windows so short overlap by design. */
    private static final double LONGEST_EVOKED = 1;

    private record Item(TrialEvent cue, Trial trial) {}

    /** The trials of one run, and their {@link #medianSwing}. */
    private record Run(List<Item> items, double swing) {
        String name() {
            return items.get(0).cue().run().name();
        }
    }

    private final List<Item> items = new ArrayList<>();

    private TrialNotes() {}

    /** The notes on a trial, or nothing, for each cue. */
    static List<Note> among(List<TrialEvent> cues, List<Optional<Trial>> trials, Optional<Epoch> epoch) {
        TrialNotes all = new TrialNotes();
        for (int i = 0; i < trials.size(); i++) {
            if (trials.get(i).isPresent()) {
                all.items.add(new Item(cues.get(i), trials.get(i).get()));
            }
        }
        List<Note> notes = new ArrayList<>();
        if (epoch.isPresent() && cues.stream().allMatch(cue -> cue.block().isEmpty())) {
            all.noteAdapted(epoch.get(), notes);
            all.noteNextEvent(epoch.get(), notes);
        }
        all.noteCopies(notes);
        List<Run> runs = all.byRun();
        noteScales(runs, notes);
        noteFlat(runs, notes);
        return notes;
    }

    private void noteAdapted(Epoch epoch, List<Note> notes) {
        for (Item item : items) {
            Trial trial = item.trial();
            Window asked = epoch.window(trial.layout());
            if (trial.layout().samples(trial.start()) != asked.offset() || trial.samples() != asked.length()) {
                notes.add(new Note(
                        epoch.settings().toString(),
                        "the ready-cut trials do not hold this window, so " + seconds(trial.start()) + " to "
                                + seconds(end(trial)) + " s was taken"));
                return;
            }
        }
    }

    /** A preset's window suits slow cues. With faster ones it holds the response to the next, of any class. */
    private void noteNextEvent(Epoch epoch, List<Note> notes) {
        int reaching = 0;
        for (int i = 1; i < items.size(); i++) {
            Item item = items.get(i - 1);
            TrialEvent next = items.get(i).cue();
            double gap = next.onset() - item.cue().onset();
            double last = end(item.trial()) - 0.5 / item.trial().layout().rate();
            if (next.sharesRunWith(item.cue()) && gap > item.trial().start() && gap < last) {
                reaching++;
            }
        }
        if (2 * reaching > items.size() && end(items.get(0).trial()) > LONGEST_EVOKED) {
            notes.add(new Note(
                    epoch.settings().toString(),
                    "most trials reach past the event of the next. If that mixes the classes, end the window earlier"));
        }
    }

    /** A file given twice under two names would put each test trial among the training trials. */
    private void noteCopies(List<Note> notes) {
        Set<Long> seen = new HashSet<>();
        long copies = items.stream()
                .filter(item -> !seen.add(Glimpse.of(item.trial()).fingerprint()))
                .count();
        if (copies > 0) {
            notes.add(new Note(
                    "trials",
                    Text.count(copies, "trial") + " of the same samples as another: a copy among the training "
                            + "trials inflates the score, so check that no run is given twice"));
        }
    }

    /** A run in volts among runs in microvolts counts for nothing in training, and its own trials are guessed. */
    private static void noteScales(List<Run> all, List<Note> notes) {
        TreeMap<Double, String> runs = new TreeMap<>();
        all.forEach(run -> runs.put(run.swing(), run.name()));
        runs.remove(0.0);
        if (runs.size() > 1 && runs.lastKey() > OTHER_UNIT * runs.firstKey()) {
            notes.add(new Note(
                    "trials",
                    "the values of " + runs.lastEntry().getValue() + " are over " + Text.number(OTHER_UNIT)
                            + " times those of " + runs.firstEntry().getValue()
                            + ", so check that the runs have the same unit"));
        }
    }

    private static double medianSwing(List<Item> run) {
        return run.stream()
                .mapToDouble(item -> Glimpse.of(item.trial()).swing())
                .sorted()
                .toArray()[run.size() / 2];
    }

    /** The methods cope with a dead electrode, so nothing else would tell of it. */
    private static void noteFlat(List<Run> all, List<Note> notes) {
        Set<String> flat = new LinkedHashSet<>();
        Set<String> runs = new LinkedHashSet<>();
        for (Run run : all) {
            List<String> names = run.items().get(0).trial().layout().names();
            flatChannels(run).stream().forEach(c -> {
                flat.add(names.get(c));
                runs.add(run.name());
            });
        }
        if (!flat.isEmpty()) {
            notes.add(new Note(
                    "channels",
                    "no signal at " + Text.list(flat) + " in " + Text.list(runs)
                            + ". Unless that is the reference, check the electrode"));
        }
    }

    /** The channels that are flat in every trial. */
    private static BitSet flatChannels(Run run) {
        BitSet flat = new BitSet();
        flat.set(0, run.items().get(0).trial().channels());
        for (Item item : run.items()) {
            double[] reach = Glimpse.of(item.trial()).reach();
            for (int c = flat.nextSetBit(0); c >= 0; c = flat.nextSetBit(c + 1)) {
                flat.set(c, reach[c] <= FLAT * run.swing());
            }
        }
        return flat;
    }

    private List<Run> byRun() {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= items.size(); to++) {
            if (to == items.size()
                    || !items.get(to).cue().sharesRunWith(items.get(from).cue())) {
                List<Item> run = items.subList(from, to);
                runs.add(new Run(run, medianSwing(run)));
                from = to;
            }
        }
        return runs;
    }

    private static double end(Trial trial) {
        return trial.start() + trial.samples() / trial.layout().rate();
    }

    static String seconds(double time) {
        return Text.number(Math.rint(time * 1000) / 1000 + 0.0);
    }
}
