package eeg.api.fit;

import eeg.api.cut.CutRecipe;
import eeg.api.data.Classes;
import eeg.api.data.Note;
import eeg.api.data.Trial;
import eeg.api.plan.Branch;
import eeg.api.plan.Plan;
import eeg.api.plan.StageFault;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Filters;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.api.text.PipelineParser;
import eeg.api.text.PipelineWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A model as named arrays and texts, and back. The names here are part of the model file format. */
public final class SavedForm {
    private SavedForm() {}

    public static State of(FittedPipeline model) {
        State state = State.empty()
                .with("pipeline", List.of(PipelineWriter.full(model.plan())))
                .with("events", List.copyOf(model.classes().labels().keySet()))
                .with("classes", List.copyOf(model.classes().labels().values()))
                .with(
                        "notes/sources",
                        model.report().notes().stream().map(Note::source).toList())
                .with(
                        "notes/messages",
                        model.report().notes().stream().map(Note::message).toList())
                .with("choices/names", List.copyOf(model.report().choices().keySet()))
                .with("choices/values", List.copyOf(model.report().choices().values()))
                .with("on-features", of(model.onFeatures()))
                .with("classifier", model.classifier().state());
        for (int b = 0; b < model.branches().size(); b++) {
            FittedBranch branch = model.branches().get(b);
            state = state.with(
                    "branch/" + b,
                    State.empty()
                            .with("input", SavedLayout.of(branch.recipe().input()))
                            .with(
                                    "trial",
                                    SavedLayout.of(branch.layout())
                                            .with("start", branch.start())
                                            .with("samples", branch.samples()))
                            .with("on-trials", of(branch.onTrials()))
                            .with("map", branch.map().state())
                            .with("on-features", of(branch.onFeatures())));
        }
        return state;
    }

    private static State of(List<? extends FittedStage<?, ?>> steps) {
        State state = State.empty();
        for (int i = 0; i < steps.size(); i++) {
            state = state.with(Integer.toString(i), steps.get(i).state());
        }
        return state;
    }

    /** The model of a state, with the method of each id from a function. */
    public static FittedPipeline restore(State state, Function<String, Stage> methods) {
        Plan plan = new PipelineParser(methods).plan(state.texts("pipeline").get(0));
        Classes classes = Classes.of(state.texts("events"), state.texts("classes"));
        List<FittedBranch> branches = new ArrayList<>();
        for (Branch branch : plan.weightedBranches()) {
            branches.add(branch(branch, state.part("branch/" + branches.size())));
        }
        Classifier stage = plan.classifier();
        FittedStage<double[], double[]> classifier = StageFault.guard(
                stage,
                () -> FittedStage.of(
                        stage,
                        stage.restore(state.part("classifier")),
                        classes.names().size()));
        List<FittedStage<double[], double[]>> onFeatures = onFeatures(plan.onFeatures(), state.part("on-features"));
        return new FittedPipeline(plan, classes, branches, onFeatures, classifier, report(state));
    }

    private static FittedBranch branch(Branch branch, State state) {
        List<FittedStage<Trial, Trial>> onTrials = new ArrayList<>();
        for (Stage stage : branch.onTrials()) {
            State own = state.part("on-trials/" + onTrials.size());
            onTrials.add(StageFault.guard(
                    stage,
                    () -> stage instanceof TrialTransform transform
                            ? FittedStage.of(transform, transform.restore(own))
                            : FittedStage.of(
                                    stage,
                                    new LearnedFilters(
                                            stage, SavedLayout.restore(own.part("input")), Filters.restore(own)))));
        }
        FeatureMap map = branch.map().orElseThrow();
        return new FittedBranch(
                new CutRecipe(branch.preparation(), SavedLayout.restore(state.part("input"))),
                SavedLayout.restore(state.part("trial")),
                state.number("trial/start"),
                (int) state.number("trial/samples"),
                onTrials,
                StageFault.guard(map, () -> FittedStage.of(map, map.restore(state.part("map")))),
                onFeatures(branch.onFeatures(), state.part("on-features")));
    }

    private static List<FittedStage<double[], double[]>> onFeatures(List<FeatureTransform> stages, State state) {
        List<FittedStage<double[], double[]>> steps = new ArrayList<>();
        for (FeatureTransform stage : stages) {
            State own = state.part(Integer.toString(steps.size()));
            steps.add(StageFault.guard(stage, () -> FittedStage.of(stage, stage.restore(own))));
        }
        return steps;
    }

    private static FitReport report(State state) {
        List<Note> notes = new ArrayList<>();
        for (String source : state.texts("notes/sources")) {
            notes.add(new Note(source, state.texts("notes/messages").get(notes.size())));
        }
        Map<String, String> choices = new LinkedHashMap<>();
        for (String name : state.texts("choices/names")) {
            choices.put(name, state.texts("choices/values").get(choices.size()));
        }
        return new FitReport(notes, choices, 0);
    }
}
