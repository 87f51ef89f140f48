package eeg.bench.audit;

import eeg.api.Cue;
import eeg.api.audit.Check;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.api.audit.Finding.Severity;
import eeg.api.audit.Summary;
import eeg.api.data.Text;
import eeg.api.stage.State;
import eeg.bench.design.Groups;
import eeg.bench.design.Sketches;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Trials have the same samples: a run was given twice or under two subjects, or a class was filled up with copies. */
public final class DuplicatesCheck implements Check {
    private static final String SKETCHES = "sketches";
    private static final String MEASURE = "has a copy (1) or not (0)";

    @Override
    public String code() {
        return "duplicates";
    }

    @Override
    public List<Finding> inspect(Evidence evidence) {
        Design design = evidence.design();
        int[] original = Groups.copies(design);
        int[] copies = IntStream.range(0, original.length)
                .filter(i -> original[i] != i)
                .toArray();
        if (copies.length == 0) {
            return List.of();
        }
        List<Cue> cues = design.trials().cues();
        String fact = copies.length + " of " + original.length + " trials repeat the samples of another, such as "
                + place(cues.get(copies[0])) + " and " + place(cues.get(original[copies[0]])) + ".";
        double leaked = Leak.share(evidence, training -> {
            BitSet learned = new BitSet();
            IntStream.range(0, original.length).filter(training).forEach(trial -> learned.set(original[trial]));
            return trial -> learned.get(original[trial]);
        });
        Finding finding = leaked >= Leak.HARMFUL
                ? Finding.of(
                        Severity.INVALID,
                        fact + " " + Wording.percent(leaked) + " of the test trials have a copy in training.",
                        "The pipeline is tested on trials that it has learned. Remove the copies, or use --cv groups.")
                : Finding.of(Severity.CAUTION, fact, "Check that no run is given twice, and remove the copies.");
        double[] copied = new double[original.length];
        for (int copy : copies) {
            copied[copy] = 1;
            copied[original[copy]] = 1;
        }
        return List.of(finding.showing(design.picture().measuring(MEASURE, copied)));
    }

    private static String place(Cue cue) {
        return cue.run() + " at " + Wording.fixed(cue.event().onset()) + " s";
    }

    @Override
    public State summarize(Design design, boolean pooled) {
        return State.empty().with(SKETCHES, Sketches.of(design));
    }

    @Override
    public List<Finding> compare(List<Summary> subjects) {
        int[] original = Sketches.originals(Matrix.stack(subjects.stream()
                .map(subject -> subject.state().matrix(SKETCHES))
                .toList()));
        // For each original, the subjects so far that have it or a copy of it.
        Map<Integer, Set<Integer>> holders = new HashMap<>();
        List<Finding> findings = new ArrayList<>();
        int row = 0;
        for (int s = 0; s < subjects.size(); s++) {
            int trials = subjects.get(s).trials().points().size();
            Map<Integer, double[]> sharedWith = new TreeMap<>();
            for (int trial = 0; trial < trials; trial++) {
                Set<Integer> earlier = holders.computeIfAbsent(original[row++], unused -> new HashSet<>());
                for (int other : earlier) {
                    sharedWith.computeIfAbsent(other, unused -> new double[trials])[trial] = 1;
                }
                earlier.add(s);
            }
            sharedWith.remove(s);
            Summary subject = subjects.get(s);
            sharedWith.forEach((other, shared) -> findings.add(between(subjects.get(other), subject, shared)));
        }
        return findings;
    }

    private static Finding between(Summary first, Summary second, double[] shared) {
        int count = (int) Vectors.sum(shared);
        List<String> runs = IntStream.range(0, shared.length)
                .filter(trial -> shared[trial] > 0)
                .mapToObj(trial -> second.trials().points().get(trial).run())
                .distinct()
                .toList();
        String fact = count + " of the " + shared.length + " trials of " + second.subject() + ", in " + Text.list(runs)
                + ", have the same samples as trials of " + first.subject() + ".";
        boolean leaks = (first.learnsFrom(second) || second.learnsFrom(first))
                && count
                        >= Leak.HARMFUL
                                * Math.min(
                                        shared.length, first.trials().points().size());
        Finding finding = leaks
                ? Finding.of(
                        Severity.INVALID,
                        fact,
                        "A subject whose copy trains has not been left out. Remove the recording from one of the two.")
                : Finding.of(
                        Severity.CAUTION,
                        fact,
                        "The same recording counts for two subjects. Remove it from the one that it does not belong to.");
        return finding.about(List.of(first.subject(), second.subject()))
                .showing(second.trials().measuring(MEASURE, shared));
    }
}
