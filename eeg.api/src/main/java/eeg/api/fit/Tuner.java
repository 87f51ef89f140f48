package eeg.api.fit;

import eeg.api.cut.Selection;
import eeg.api.cut.Stratification;
import eeg.api.cut.TrialEvent;
import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.plan.Plan;
import eeg.api.stage.Parameter;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Chooses the open parameters of any stages by cross-validation within the training trials. */
public final class Tuner {
    /** The scores of one candidate in one inner fold, or why it could not be fitted. */
    private record Attempt(TuningScore.Fold fold, Optional<InputException> refusal) {}

    private Tuner() {}

    /** Fits a plan on trials that it can all use, with the best of its candidates. */
    public static FittedPipeline fit(Plan plan, Selection training, Seed seed) {
        if (plan.candidates().size() == 1) {
            return fitAsItIs(plan, training, seed);
        }
        long start = System.nanoTime();
        List<Note> notes = new ArrayList<>();
        Plan best = choose(plan, training, seed.and("tuning"), notes);
        FittedPipeline model = fitAsItIs(best, training, seed);
        notes.addAll(0, model.report().notes());
        return model.with(new FitReport(notes, choices(plan, best), (System.nanoTime() - start) / 1e9));
    }

    private static Plan choose(Plan plan, Selection training, Seed seed, List<Note> notes) {
        List<Plan> candidates = plan.candidates();
        int[] independent = Stratification.counts(training);
        if (Arrays.stream(independent).anyMatch(count -> count < 2)) {
            notes.add(new Note("tuning", "a class has under 2 training trials, so the first candidates were taken"));
            return candidates.get(0);
        }
        int folds = Math.min(Arrays.stream(independent).sum(), innerFolds(plan));
        int[] foldOf = Stratification.deal(training, folds, seed);
        List<List<Attempt>> attempts = Parallel.range(folds, fold -> {
            Selection test = training.select(indices(foldOf, other -> other == fold));
            Selection others = training.select(indices(foldOf, other -> other != fold));
            Selection rest = others.select(
                    others.apartFrom(test, plan.preparations()).stream().toArray());
            return candidates.stream()
                    .map(candidate -> attempt(candidate, rest, test, seed.and(fold)))
                    .toList();
        });
        int best = -1;
        double highest = -1;
        List<InputException> refusals = new ArrayList<>();
        for (int c = 0; c < candidates.size(); c++) {
            int candidate = c;
            List<Attempt> own =
                    attempts.stream().map(inFold -> inFold.get(candidate)).toList();
            Optional<InputException> refusal =
                    own.stream().flatMap(attempt -> attempt.refusal().stream()).findFirst();
            refusal.ifPresent(refusals::add);
            double score = TuningScore.of(own.stream().map(Attempt::fold).toList(), training.counts());
            if (refusal.isEmpty() && score > highest) {
                best = c;
                highest = score;
            }
        }
        if (best < 0) {
            throw refusals.get(0);
        }
        if (!refusals.isEmpty()) {
            notes.add(new Note(
                    "tuning",
                    "skipped " + refusals.size() + " of " + candidates.size() + " candidates; "
                            + refusals.get(0).getMessage()));
        }
        return candidates.get(best);
    }

    private static FittedPipeline fitAsItIs(Plan plan, Selection training, Seed seed) {
        return Trainer.fit(plan, training.classes(), training.cutFor(plan), seed);
    }

    private static int[] indices(int[] foldOf, IntPredicate wanted) {
        return IntStream.range(0, foldOf.length)
                .filter(i -> wanted.test(foldOf[i]))
                .toArray();
    }

    private static Attempt attempt(Plan candidate, Selection training, Selection test, Seed seed) {
        try {
            List<double[]> scores = fitAsItIs(candidate, training, seed).verdicts(test).stream()
                    .map(Verdict::scores)
                    .toList();
            List<Integer> truths =
                    test.events().stream().map(TrialEvent::classIndex).toList();
            return new Attempt(new TuningScore.Fold(scores, truths), Optional.empty());
        } catch (InputException e) {
            return new Attempt(new TuningScore.Fold(List.of(), List.of()), Optional.of(e));
        }
    }

    private static int innerFolds(Plan plan) {
        return plan.stages().stream()
                .flatMap(stage -> stage.settings().open().stream())
                .mapToInt(Parameter::innerFolds)
                .max()
                .orElseThrow();
    }

    /** "csp.pairs" to "3", for each open parameter. A second stage of the same id is "csp#2". */
    private static Map<String, String> choices(Plan plan, Plan best) {
        Map<String, String> choices = new LinkedHashMap<>();
        Map<String, Integer> seen = new LinkedHashMap<>();
        List<Stage> chosen = best.stages();
        for (int i = 0; i < chosen.size(); i++) {
            Stage stage = plan.stages().get(i);
            int occurrence = seen.merge(stage.id(), 1, Integer::sum);
            for (Parameter<?> parameter : stage.settings().open()) {
                String name = stage.id() + (occurrence == 1 ? "" : "#" + occurrence) + "." + parameter.name();
                choices.put(name, chosen.get(i).settings().text(parameter));
            }
        }
        return choices;
    }
}
