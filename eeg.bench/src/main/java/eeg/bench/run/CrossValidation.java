package eeg.bench.run;

import eeg.api.Dataset;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.audit.Design;
import eeg.api.data.InputException;
import eeg.api.stage.Seed;
import eeg.bench.contaminate.Contamination;
import eeg.bench.design.Overlaps;
import eeg.bench.design.TrialWindow;
import eeg.bench.folds.FoldRule;
import eeg.bench.folds.IndependentTrials;
import eeg.bench.folds.Split;
import eeg.bench.folds.scheme.Stratified;
import eeg.bench.stats.Performance;
import eeg.bench.stats.TestedTrial;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Takes pipelines through the folds of one subject. All go through a fold together, so what they have in common is
 * done once.
 *
 * @param all the trials of everyone who takes part, with the subject's own from {@code offset} on
 * @param helps which of the other trials join the training in every fold
 */
record CrossValidation(Protocol protocol, Design design, TrialPool all, int offset, IntPredicate helps) {
    private static final int MOST_NOTES = 6;

    /** One pipeline's outcome, and its model of the first fold, which the audit probes. */
    record Validated(Outcome outcome, Model first) {}

    /** A pipeline, and whether its training keeps the trials that overlap a test trial. */
    private record Entrant(Pipeline pipeline, boolean keepsOverlaps) {}

    /** For a subject that learns from its own trials alone. */
    static CrossValidation alone(Protocol protocol, LoadedSubject subject) {
        return new CrossValidation(protocol, subject.design(), subject.pool(), 0, i -> false);
    }

    CrossValidation under(Protocol other) {
        return new CrossValidation(other, design, all, offset, helps);
    }

    /** With other classes for the subject's own trials. */
    CrossValidation relabelled(int[] classes) {
        return new CrossValidation(protocol, design, all.relabelled(offset, classes), offset, helps);
    }

    boolean isPooled() {
        return all.test().size() > design.trials().size();
    }

    /** The seed of something random in this subject. */
    Seed seed(String purpose) {
        return protocol.seedOf(design.subject()).and(purpose);
    }

    /** Runs some folds, and tells {@code done} of each. */
    List<Validated> run(List<Pipeline> pipelines, List<Split> splits, Runnable done) {
        List<Entrant> entrants = pipelines.stream()
                .map(pipeline -> new Entrant(pipeline, keepsOverlaps(pipeline)))
                .toList();
        List<List<FoldOutcome>> folds = Parallel.map(splits, split -> {
            List<FoldOutcome> outcomes = protocol.extras().separateFits()
                    ? entrants.stream()
                            .map(entrant -> run(split, List.of(entrant)).get(0))
                            .toList()
                    : run(split, entrants);
            done.run();
            return outcomes;
        });
        return IntStream.range(0, pipelines.size())
                .mapToObj(p -> collect(
                        pipelines.get(p),
                        splits.get(0),
                        folds.stream().map(fold -> fold.get(p)).toList()))
                .toList();
    }

    private Validated collect(Pipeline pipeline, Split first, List<FoldOutcome> folds) {
        List<String> classes = design.trials().classes();
        List<TestedTrial> decisions =
                folds.stream().flatMap(fold -> fold.decisions().stream()).toList();
        int independent = IndependentTrials.of(design, TrialWindow.of(pipeline), first, decisions);
        Performance performance = Performance.of(classes.size(), decisions, independent);
        return new Validated(
                new Outcome(
                        design.subject(),
                        classes,
                        decisions,
                        performance,
                        FitSummary.of(folds),
                        List.of(),
                        Optional.empty(),
                        AuditRecord.EMPTY),
                folds.get(0).model().orElseThrow());
    }

    /** Refuses a pipeline that leaves too few trials for the folds. */
    void checkUsable(Pipeline pipeline, FoldRule rule) {
        if (rule.scheme() instanceof Stratified folds) {
            folds.requireEnough(all.test().where(this::isOwn).usableBy(pipeline), notes(pipeline));
        }
    }

    /** The notes of reading and cutting, for an error message: a truncated file may be why trials are missing. */
    private String notes(Pipeline pipeline) {
        return all.test().notes(pipeline).stream()
                .limit(MOST_NOTES)
                .map(note -> "\nnote: " + note)
                .collect(Collectors.joining());
    }

    private boolean isOwn(int index) {
        return index >= offset && index < offset + design.trials().size();
    }

    private List<FoldOutcome> run(Split split, List<Entrant> entrants) {
        Seed seed = protocol.seedOf(design.subject()).and(split.repeat()).and(split.fold());
        Dataset everyone = isPooled() ? all.training().withOthers(i -> !isOwn(i)) : all.training();
        Dataset clean = everyone.where(i -> isOwn(i) ? split.trains().test(i - offset) : helps.test(i));
        int[] tested =
                IntStream.range(0, design.trials().size()).filter(split.tests()).toArray();
        Dataset cleanTest =
                all.test().select(Arrays.stream(tested).map(i -> i + offset).toArray());
        Contamination contamination = protocol.contamination();
        boolean spoil = !contamination.isNone() && !contamination.isRaw();
        Dataset training = spoil ? spoilt(clean, clean, seed.and("training")) : clean;
        Dataset test =
                spoil && !contamination.isTrainingOnly() ? spoilt(cleanTest, clean, seed.and("test")) : cleanTest;
        List<FoldOutcome> folds = new ArrayList<>();
        for (Entrant entrant : entrants) {
            Pipeline pipeline = entrant.pipeline();
            Dataset apart = entrant.keepsOverlaps() ? training : training.apartFrom(test, pipeline);
            Model model = fit(pipeline, apart, apart.size() < training.size(), seed);
            List<TestedTrial> decisions = new ArrayList<>();
            int at = 0;
            for (Prediction prediction : model.predict(test.usableBy(pipeline))) {
                while (!test.cues().get(at).equals(prediction.cue())) {
                    at++;
                }
                decisions.add(new TestedTrial(
                        split.repeat(),
                        split.fold(),
                        tested[at],
                        prediction.cue().classIndex(),
                        prediction.scores()));
            }
            folds.add(FoldOutcome.of(split, model, decisions, apart.size() < training.size()));
        }
        return folds;
    }

    private boolean keepsOverlaps(Pipeline pipeline) {
        return Overlaps.of(design, TrialWindow.of(pipeline)).areBestKept();
    }

    private static Model fit(Pipeline pipeline, Dataset training, boolean thinned, Seed seed) {
        if (thinned && Arrays.stream(training.counts()).anyMatch(count -> count == 0)) {
            throw new InputException("the epochs overlap so much that a class has no training trial apart from the "
                    + "test trials. Shorten the epoch, or use --cv groups, --cv blocks:5 or --cv runs.");
        }
        return pipeline.fit(training, seed);
    }

    private Dataset spoilt(Dataset data, Dataset reference, Seed seed) {
        return data.changed(
                reference, (clean, trials) -> protocol.contamination().apply(trials, clean, seed));
    }
}
