package eeg.api.fit;

import eeg.api.cut.CutRecipe;
import eeg.api.data.Classes;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.plan.Branch;
import eeg.api.plan.Plan;
import eeg.api.plan.StageFault;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.api.text.PipelineParser;
import eeg.api.text.PipelineWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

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
                .with("on-features", numbered(model.onFeatures().stream().map(FittedStage::state)))
                .with("classifier", model.classifier().state());
        if (model.classes().window().isPresent()) {
            state = state.with("window", model.classes().window().getAsDouble());
        }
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
                            .with(
                                    "usual",
                                    branch.usual().map(UsualSignal::state).orElse(State.empty()))
                            .with(
                                    "on-trials",
                                    numbered(branch.onTrials().stream().map(FittedTrialStage::state)))
                            .with("map", branch.map().state())
                            .with(
                                    "on-features",
                                    numbered(branch.onFeatures().stream().map(FittedStage::state))));
        }
        return state;
    }

    private static State numbered(Stream<State> parts) {
        List<State> all = parts.toList();
        State state = State.empty();
        for (int i = 0; i < all.size(); i++) {
            state = state.with(Integer.toString(i), all.get(i));
        }
        return state;
    }

    /** The model of a state, with the method of each id from a function. */
    public static FittedPipeline restore(State state, Function<String, Stage> methods) {
        Plan plan = new PipelineParser(methods).plan(state.texts("pipeline").get(0));
        Classes whole = Classes.of(state.texts("events"), state.texts("classes"));
        Classes classes = state.allArrays().containsKey("window") ? whole.inWindows(state.number("window")) : whole;
        List<FittedBranch> branches = new ArrayList<>();
        for (Branch branch : plan.weightedBranches()) {
            branches.add(branch(branch, state.part("branch/" + branches.size())));
        }
        int count = classes.names().size();
        FittedClassifier classifier = plan.classifier()
                .map(stage -> StageFault.guard(
                        stage, () -> new FittedClassifier(stage, stage.restore(state.part("classifier")), count)))
                .orElseGet(() -> FittedClassifier.ofWholeTrials(branches.get(0).map(), count));
        List<FittedStage<double[]>> onFeatures = onFeatures(plan.onFeatures(), state.part("on-features"));
        return new FittedPipeline(plan, classes, branches, onFeatures, classifier, report(state));
    }

    private static FittedBranch branch(Branch branch, State state) {
        List<FittedTrialStage> onTrials = new ArrayList<>();
        for (Stage stage : branch.onTrials()) {
            onTrials.add(FittedTrialStage.restore(stage, state.part("on-trials/" + onTrials.size())));
        }
        Layout layout = SavedLayout.restore(state.part("trial"));
        FeatureMap map = branch.map().orElseThrow();
        return new FittedBranch(
                new CutRecipe(branch.preparation(), SavedLayout.restore(state.part("input"))),
                layout,
                state.number("trial/start"),
                (int) state.number("trial/samples"),
                UsualSignal.restore(layout, state.part("usual")),
                onTrials,
                StageFault.guard(map, () -> FittedStage.of(map, map.restore(state.part("map")))),
                onFeatures(branch.onFeatures(), state.part("on-features")));
    }

    private static List<FittedStage<double[]>> onFeatures(List<FeatureTransform> stages, State state) {
        List<FittedStage<double[]>> steps = new ArrayList<>();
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
