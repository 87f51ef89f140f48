package eeg.api.fit;

import eeg.api.cut.CutRecipe;
import eeg.api.cut.Selection;
import eeg.api.data.Channel;
import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.plan.Plan;
import eeg.math.Parallel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that was learned: the way from the trials that each branch has cut to a score for each class. */
public record FittedPipeline(
        Plan plan,
        Classes classes,
        List<FittedBranch> branches,
        List<FittedStage<double[], double[]>> onFeatures,
        FittedStage<double[], double[]> classifier,
        FitReport report) {

    FittedPipeline with(FitReport newReport) {
        return new FittedPipeline(plan, classes, branches, onFeatures, classifier, newReport);
    }

    /** How each branch cuts its trials. */
    public List<CutRecipe> recipes() {
        return branches.stream().map(FittedBranch::recipe).toList();
    }

    /** The channels that a recording must have, and the rate of the first training run. */
    public Layout input() {
        Map<String, Channel> byName = new LinkedHashMap<>();
        recipes().forEach(recipe -> recipe.input().channels().forEach(c -> byName.putIfAbsent(c.name(), c)));
        return Layout.of(List.copyOf(byName.values()), recipes().get(0).input().rate());
    }

    /** The filters of each spatial stage, in the order of the pipeline. */
    public List<LearnedFilters> filters() {
        return branches.stream()
                .flatMap(branch -> branch.onTrials().stream())
                .flatMap(step -> step.spatial().stream())
                .toList();
    }

    /** The scores of each trial of a selection, all of which must be usable. */
    public List<double[]> scores(Selection trials) {
        return Parallel.map(features(trials), classifier::apply);
    }

    /** The scores of one trial, as each branch has cut it. */
    public double[] scores(List<Trial> byBranch) {
        return classifier.apply(features(byBranch));
    }

    /** What the classifier sees of each trial of a selection, all of which must be usable. */
    public List<double[]> features(Selection trials) {
        List<List<Trial>> byBranch = recipes().stream().map(trials::present).toList();
        return Parallel.range(trials.size(), i -> {
            try {
                return features(byBranch.stream().map(cut -> cut.get(i)).toList());
            } catch (InputException e) {
                throw e.at(trials.events().get(i).run().name());
            }
        });
    }

    private double[] features(List<Trial> byBranch) {
        double[] joined = new double[0];
        for (int b = 0; b < branches.size(); b++) {
            double[] part = branches.get(b).features(byBranch.get(b));
            joined = Arrays.copyOf(joined, joined.length + part.length);
            System.arraycopy(part, 0, joined, joined.length - part.length, part.length);
        }
        return FittedBranch.through(onFeatures, joined);
    }
}
