package eeg.api.plan;

import eeg.api.data.InputException;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Settings;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialClassifier;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A whole pipeline: one or more branches, the stages on their joined features, and a classifier. Or one branch that ends
 * in a {@link TrialClassifier}, whose features are the scores.
 */
public final class Plan {
    private static final int MOST_CANDIDATES = 2000;

    private final List<Branch> branches;
    private final List<FeatureTransform> onFeatures;
    private final Optional<Classifier> classifier;
    private final List<Plan> candidates;
    private final List<Preparation> preparations;

    public Plan(List<Branch> branches, List<FeatureTransform> onFeatures, Classifier classifier) {
        this(branches, onFeatures, Optional.of(classifier));
    }

    /** The plan of a branch that {@linkplain Branch#endsInScores ends in scores}. */
    public Plan(Branch branch) {
        this(List.of(branch), List.of(), Optional.empty());
    }

    private Plan(List<Branch> branches, List<FeatureTransform> onFeatures, Optional<Classifier> classifier) {
        onFeatures.forEach(Branch::checkOwnSettings);
        classifier.ifPresent(Branch::checkOwnSettings);
        this.branches = List.copyOf(branches);
        this.onFeatures = List.copyOf(onFeatures);
        this.classifier = classifier;
        List<List<Stage>> grid = grid(stages());
        this.candidates =
                grid.size() == 1 ? List.of(this) : grid.stream().map(this::with).toList();
        this.preparations = candidates.stream()
                .flatMap(candidate -> candidate.branches.stream())
                .map(Branch::preparation)
                .distinct()
                .toList();
    }

    /** Every combination of the stages' open parameters. The earlier a value is listed, the earlier it comes. */
    private static List<List<Stage>> grid(List<Stage> stages) {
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
                    .flatMap(before -> options.stream().map(option -> Lists.plus(before, option)))
                    .toList();
        }
        return grid;
    }

    /** The branches as they are written. */
    public List<Branch> branches() {
        return branches;
    }

    /** The branches as they are fitted: in a union, each ends with the scaling that makes them weigh alike. */
    public List<Branch> weightedBranches() {
        return branches.size() == 1
                ? branches
                : branches.stream().map(branch -> branch.then(new Union())).toList();
    }

    public List<FeatureTransform> onFeatures() {
        return onFeatures;
    }

    /** The classifier of features; none where a classifier of whole trials ends the plan. */
    public Optional<Classifier> classifier() {
        return classifier;
    }

    /** All stages in the order of the text. */
    public List<Stage> stages() {
        List<Stage> stages = new ArrayList<>();
        branches.forEach(branch -> stages.addAll(branch.stages()));
        stages.addAll(onFeatures);
        classifier.ifPresent(stages::add);
        return stages;
    }

    /** A plan for every combination of the open parameters; only this one if none is open. */
    public List<Plan> candidates() {
        return candidates;
    }

    /** Every way in which one of the candidates cuts trials. */
    public List<Preparation> preparations() {
        return preparations;
    }

    /** This plan with each stage's settings changed. */
    public Plan map(Function<Settings, Settings> change) {
        return with(stages().stream()
                .map(stage -> change.apply(stage.settings()).stage())
                .toList());
    }

    /** The same shape, filled with other stages in the order of {@link #stages()}. */
    private Plan with(List<Stage> stages) {
        Iterator<Stage> next = stages.iterator();
        List<Branch> refilled = new ArrayList<>();
        for (Branch branch : branches) {
            refilled.add(
                    Branch.of(branch.stages().stream().map(old -> next.next()).toList()));
        }
        List<FeatureTransform> transforms = new ArrayList<>();
        onFeatures.forEach(old -> transforms.add((FeatureTransform) next.next()));
        return new Plan(refilled, transforms, classifier.map(old -> (Classifier) next.next()));
    }
}
