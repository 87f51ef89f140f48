package eeg.bench.run;

import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.StageException;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.evaluate.Fold;
import eeg.bench.audit.EyePipeline;
import eeg.bench.audit.Findings;
import eeg.bench.audit.GazeProbe;
import eeg.bench.contaminate.Contamination;
import eeg.bench.folds.Split;
import eeg.bench.stats.Performance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What a check gets to see of one pipeline on one subject. Its further tries use the same trials and caches. */
final class SubjectEvidence implements Evidence {
    private final CrossValidation validation;
    private final List<Split> splits;
    private final Pipeline pipeline;
    private final Model model;
    private final Optional<Outcome> outcome;

    /**
     * Gathers the evidence.
     *
     * @param splits the folds of the first repeat
     * @param outcome of all repeats, or nothing where the model was only trained
     */
    SubjectEvidence(
            CrossValidation validation, List<Split> splits, Pipeline pipeline, Model model, Optional<Outcome> outcome) {
        this.validation = validation;
        this.splits = splits;
        this.pipeline = pipeline;
        this.model = model;
        this.outcome = outcome;
    }

    /** What all checks find. */
    List<Finding> findings() {
        return validation.protocol().extras().activeChecks().stream()
                .flatMap(check -> Findings.inspect(check, this).stream())
                .toList();
    }

    /** The figures of the eye check, which a result carries whether or not they are cause for a finding. */
    Optional<Outcome.Eyes> eyes() {
        return EyePipeline.of(this)
                .filter(unused -> validation.protocol().extras().eyeCheck())
                .flatMap(eyes ->
                        outcomeOf(eyes.text()).map(alone -> new Outcome.Eyes(eyes, alone, GazeProbe.isVisible(this))));
    }

    @Override
    public Design design() {
        return validation.design();
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public List<Fold> folds() {
        return splits.stream().map(Split::asFold).toList();
    }

    @Override
    public Optional<Score> score() {
        return outcome.map(SubjectEvidence::score);
    }

    @Override
    public Optional<Score> scoreOn(List<Fold> folds) {
        List<Split> others = IntStream.range(0, folds.size())
                .mapToObj(
                        f -> new Split(0, f, folds.get(f).trains(), folds.get(f).tests()))
                .toList();
        return attempt(() -> validation, () -> pipeline, others).map(SubjectEvidence::score);
    }

    @Override
    public Optional<Score> scoreOf(String text) {
        return outcomeOf(text).map(SubjectEvidence::score);
    }

    /** The artefacts that are added after {@code epoch} are meant for the user's pipelines, so this one is spared. */
    private Optional<Outcome> outcomeOf(String text) {
        Protocol protocol = validation.protocol();
        return design().memo()
                .get(
                        List.of(SubjectEvidence.class, text),
                        () -> attempt(
                                () -> validation.under(protocol.with(Contamination.none())),
                                () -> Pipeline.parse(text, protocol.extras().registry()),
                                splits));
    }

    @Override
    public Optional<Score> scoreWith(UnaryOperator<Recording> change) {
        if (validation.isPooled()) {
            return Optional.empty();
        }
        Protocol protocol = validation.protocol();
        Supplier<CrossValidation> changed = () -> CrossValidation.alone(
                protocol,
                LoadedSubject.of(
                        design().subject(), design().runs().stream().map(change).toList(), protocol));
        return attempt(changed, () -> pipeline, splits).map(SubjectEvidence::score);
    }

    /** The user did not ask for these runs, so data that one does not fit is no error. */
    private static Optional<Outcome> attempt(Supplier<CrossValidation> on, Supplier<Pipeline> what, List<Split> folds) {
        if (folds.isEmpty()) {
            return Optional.empty();
        }
        try {
            CrossValidation validation = on.get();
            Pipeline pipeline = what.get();
            validation.all().prepare(List.of(pipeline), validation.protocol().contamination());
            return Optional.of(
                    validation.run(List.of(pipeline), folds, () -> {}).get(0).outcome());
        } catch (InputException | StageException e) {
            return Optional.empty();
        }
    }

    private static Score score(Outcome outcome) {
        Performance performance = outcome.performance();
        Map<Integer, double[]> decisions = new HashMap<>();
        outcome.decisions().stream()
                .takeWhile(decision -> decision.repeat() == 0)
                .forEach(decision ->
                        decisions.put(decision.trial(), decision.scores().clone()));
        return new Score(
                performance.score(),
                performance.chance().expected(),
                performance.chance().p(performance.score()),
                performance.isAboveChance(),
                decisions);
    }
}
