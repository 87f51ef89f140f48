package eeg.api;

import eeg.api.data.Channel;
import eeg.api.data.Classes;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Position;
import eeg.api.data.Trial;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Filters;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A model as named arrays and texts, and back. The names here are part of the model file format. */
final class ModelStates {
    private ModelStates() {}

    static State of(Model model) {
        State state = State.empty()
                .with("pipeline", List.of(model.pipeline().fullText()))
                .with("events", List.copyOf(model.labels().labels().keySet()))
                .with("classes", List.copyOf(model.labels().labels().values()))
                .with("notes/sources", model.notes().stream().map(Note::source).toList())
                .with(
                        "notes/messages",
                        model.notes().stream().map(Note::message).toList())
                .with("choices/names", List.copyOf(model.choices().keySet()))
                .with("choices/values", List.copyOf(model.choices().values()))
                .with("on-features", of(model.onFeatures()))
                .with("classifier", model.classifier().state());
        for (int b = 0; b < model.branches().size(); b++) {
            FittedBranch branch = model.branches().get(b);
            state = state.with(
                    "branch/" + b,
                    State.empty()
                            .with("input", of(branch.intake().input()))
                            .with(
                                    "trial",
                                    of(branch.layout())
                                            .with("start", branch.start())
                                            .with("samples", branch.samples()))
                            .with("on-trials", of(branch.onTrials()))
                            .with("map", branch.map().state())
                            .with("on-features", of(branch.onFeatures())));
        }
        return state;
    }

    private static State of(List<? extends Step<?, ?>> steps) {
        State state = State.empty();
        for (int i = 0; i < steps.size(); i++) {
            state = state.with(Integer.toString(i), steps.get(i).state());
        }
        return state;
    }

    static State of(Layout layout) {
        List<Channel> channels = layout.channels();
        List<double[]> positions = channels.stream()
                .map(c -> c.position()
                        .map(p -> new double[] {p.x(), p.y(), p.z()})
                        .orElse(new double[3]))
                .toList();
        return State.empty()
                .with("rate", layout.rate())
                .with("names", layout.names())
                .with("types", channels.stream().map(c -> c.type().name()).toList())
                .with("units", channels.stream().map(Channel::unit).toList())
                .with("bad", channels.stream().mapToDouble(c -> c.bad() ? 1 : 0).toArray())
                .with("positions", Matrix.ofRows(positions));
    }

    static Model restore(State state, Registry registry) {
        Pipeline pipeline = Pipeline.parse(state.texts("pipeline").get(0), registry);
        Classes classes = Classes.of(state.texts("events"), state.texts("classes"));
        List<FittedBranch> branches = new ArrayList<>();
        for (Chain chain : pipeline.fittedBranches()) {
            branches.add(branch(chain, state.part("branch/" + branches.size())));
        }
        Classifier stage = pipeline.classifier();
        Step<double[], double[]> classifier = StageException.guard(
                stage,
                () -> Step.of(
                        stage,
                        stage.restore(state.part("classifier")),
                        classes.names().size()));
        List<Step<double[], double[]>> onFeatures = onFeatures(pipeline.onFeatures(), state.part("on-features"));
        return new Model(pipeline, classes, branches, onFeatures, classifier, report(state));
    }

    private static FittedBranch branch(Chain chain, State state) {
        List<Step<Trial, Trial>> onTrials = new ArrayList<>();
        for (Stage stage : chain.onTrials()) {
            State own = state.part("on-trials/" + onTrials.size());
            onTrials.add(StageException.guard(
                    stage,
                    () -> stage instanceof TrialTransform transform
                            ? Step.of(transform, transform.restore(own))
                            : Step.of(
                                    stage, new Model.Spatial(stage, layout(own.part("input")), Filters.restore(own)))));
        }
        FeatureMap map = chain.map().orElseThrow();
        return new FittedBranch(
                new Intake(chain.front(), layout(state.part("input"))),
                layout(state.part("trial")),
                state.number("trial/start"),
                (int) state.number("trial/samples"),
                onTrials,
                StageException.guard(map, () -> Step.of(map, map.restore(state.part("map")))),
                onFeatures(chain.onFeatures(), state.part("on-features")));
    }

    private static List<Step<double[], double[]>> onFeatures(List<FeatureTransform> stages, State state) {
        List<Step<double[], double[]>> steps = new ArrayList<>();
        for (FeatureTransform stage : stages) {
            State own = state.part(Integer.toString(steps.size()));
            steps.add(StageException.guard(stage, () -> Step.of(stage, stage.restore(own))));
        }
        return steps;
    }

    private static Layout layout(State state) {
        List<Channel> channels = new ArrayList<>();
        double[] bad = state.vector("bad");
        for (int i = 0; i < bad.length; i++) {
            double[] p = state.matrix("positions").row(i);
            boolean placed = p[0] != 0 || p[1] != 0 || p[2] != 0;
            channels.add(new Channel(
                    state.texts("names").get(i),
                    Channel.Type.valueOf(state.texts("types").get(i)),
                    state.texts("units").get(i),
                    placed ? Optional.of(new Position(p[0], p[1], p[2])) : Optional.empty(),
                    bad[i] != 0));
        }
        return Layout.of(channels, state.number("rate"));
    }

    private static Model.Report report(State state) {
        List<Note> notes = new ArrayList<>();
        for (String source : state.texts("notes/sources")) {
            notes.add(new Note(source, state.texts("notes/messages").get(notes.size())));
        }
        Map<String, String> choices = new LinkedHashMap<>();
        for (String name : state.texts("choices/names")) {
            choices.put(name, state.texts("choices/values").get(choices.size()));
        }
        return new Model.Report(notes, choices, 0);
    }
}
