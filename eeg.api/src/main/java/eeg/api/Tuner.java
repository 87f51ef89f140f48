package eeg.api;

import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.stage.Parameter;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import eeg.api.stage.Stage;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses the open parameters of any stages by cross-validation within the training trials. */
final class Tuner {
    private static final int MOST_CANDIDATES = 2000;

    /** The right answers of one candidate in one inner fold, or why it could not be fitted. */
    private record Score(int right, Optional<InputException> refusal) {}

    private Tuner() {}

    /** Every combination of the stages' open parameters. The earlier a value is listed, the earlier it comes. */
    static List<List<Stage>> grid(List<Stage> stages) {
        List<List<Stage>> grid = List.of(List.of());
        for (Stage stage : stages) {
            List<Stage> options = stage.settings().open().isEmpty()
                    ? List.of(stage)
                    : stage.settings().grid().stream().map(Settings::stage).toList();
            if (grid.size() * options.size() > MOST_CANDIDATES) {
                throw new InputException("the pipeline has over " + MOST_CANDIDATES
                        + " combinations of candidates. Fix some parameters, or list fewer values.");
            }
            grid = grid.stream()
                    .flatMap(before -> options.stream().map(option -> Chain.plus(before, option)))
                    .toList();
        }
        return grid;
    }

    static Model fit(Pipeline pipeline, Dataset training, Seed seed) {
        long start = System.nanoTime();
        List<Note> notes = new ArrayList<>();
        Pipeline best = choose(pipeline, training, seed.and("tuning"), notes);
        Model model = Trainer.fit(best, training, seed);
        notes.addAll(0, model.notes());
        return model.with(new Model.Report(notes, choices(pipeline, best), (System.nanoTime() - start) / 1e9));
    }

    private static Pipeline choose(Pipeline pipeline, Dataset training, Seed seed, List<Note> notes) {
        List<Pipeline> candidates = pipeline.candidates();
        if (Arrays.stream(training.counts()).anyMatch(count -> count < 2)) {
            notes.add(new Note("tuning", "a class has under 2 training trials, so the first candidates were taken"));
            return candidates.get(0);
        }
        int folds = Math.min(training.size(), innerFolds(pipeline));
        int[] foldOf = training.stratify(folds, seed);
        List<List<Score>> scores = Parallel.range(folds, fold -> {
            Dataset test = training.where(i -> foldOf[i] == fold);
            Dataset rest = training.where(i -> foldOf[i] != fold).apartFrom(test, pipeline);
            return candidates.stream()
                    .map(candidate -> score(candidate, rest, test, seed.and(fold)))
                    .toList();
        });
        int best = -1;
        int mostRight = -1;
        List<InputException> refusals = new ArrayList<>();
        for (int c = 0; c < candidates.size(); c++) {
            int right = 0;
            Optional<InputException> refusal = Optional.empty();
            for (List<Score> inFold : scores) {
                right += inFold.get(c).right();
                refusal = refusal.isPresent() ? refusal : inFold.get(c).refusal();
            }
            refusal.ifPresent(refusals::add);
            if (refusal.isEmpty() && right > mostRight) {
                best = c;
                mostRight = right;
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

    private static Score score(Pipeline candidate, Dataset training, Dataset test, Seed seed) {
        try {
            List<Prediction> predictions =
                    Trainer.fit(candidate, training, seed).predict(test);
            return new Score(
                    (int) predictions.stream().filter(Prediction::isRight).count(), Optional.empty());
        } catch (InputException e) {
            return new Score(0, Optional.of(e));
        }
    }

    private static int innerFolds(Pipeline pipeline) {
        return pipeline.stages().stream()
                .flatMap(stage -> stage.settings().open().stream())
                .mapToInt(Parameter::innerFolds)
                .max()
                .orElseThrow();
    }

    /** "csp.pairs" to "3", for each open parameter. A second stage of the same id is "csp#2". */
    private static Map<String, String> choices(Pipeline pipeline, Pipeline best) {
        Map<String, String> choices = new LinkedHashMap<>();
        Map<String, Integer> seen = new LinkedHashMap<>();
        List<Stage> chosen = best.stages();
        for (int i = 0; i < chosen.size(); i++) {
            Stage stage = pipeline.stages().get(i);
            int occurrence = seen.merge(stage.id(), 1, Integer::sum);
            for (Parameter<?> parameter : stage.settings().open()) {
                String name = stage.id() + (occurrence == 1 ? "" : "#" + occurrence) + "." + parameter.name();
                choices.put(name, chosen.get(i).settings().text(parameter));
            }
        }
        return choices;
    }
}
