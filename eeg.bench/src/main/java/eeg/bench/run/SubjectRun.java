package eeg.bench.run;

import eeg.api.Dataset;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.Registry;
import eeg.api.StageException;
import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.stage.Seed;
import eeg.bench.contaminate.Contamination;
import eeg.bench.folds.FoldRule;
import eeg.bench.folds.LabelShuffle;
import eeg.bench.folds.Split;
import eeg.bench.folds.Splits;
import eeg.bench.stats.TestedTrial;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The folds of one subject. All pipelines go through a fold together, so what they have in common is done once. */
final class SubjectRun {

    private static final int MOST_NOTES = 6;

    private final Protocol protocol;
    private final String subject;
    private final Dataset own;
    private final TrialPool all;
    private final int offset;
    private final IntPredicate helps;

    /**
     * Prepares a run.
     *
     * @param own the subject's trials, which stand in {@code all} from {@code offset} on
     * @param helps which other trials of {@code all} join the training in every fold
     */
    SubjectRun(Protocol protocol, String subject, Dataset own, TrialPool all, int offset, IntPredicate helps) {
        this.protocol = protocol;
        this.subject = subject;
        this.own = own;
        this.all = all;
        this.offset = offset;
        this.helps = helps;
    }

    /** A subject that learns from its own trials alone. */
    static SubjectRun alone(Protocol protocol, Subject subject) {
        TrialPool pool = TrialPool.load(subject, protocol);
        return new SubjectRun(protocol, subject.name(), pool.test(), pool, 0, i -> false);
    }

    /** A result for each pipeline. {@code progress} gets the share of this run that each fold has done. */
    List<Outcome> run(List<Pipeline> pipelines, DoubleConsumer progress) {
        pipelines.forEach(all::prepare);
        try {
            pipelines.forEach(this::checkUsable);
            int repeats = protocol.scheme().repeats();
            int permutations = protocol.extras().permutations();
            DoubleConsumer ofRepeats = share -> progress.accept(share / (repeats + permutations));
            List<Outcome> plain = crossValidate(pipelines, repeats, ofRepeats);
            List<List<Double>> shuffled = Parallel.range(permutations, k -> shuffled(k, pipelines, ofRepeats));
            Map<String, Optional<Outcome.Eyes>> eyes = new HashMap<>();
            List<Outcome> results = new ArrayList<>();
            for (Pipeline pipeline : pipelines) {
                int p = results.size();
                results.add(plain.get(p)
                        .with(shuffled.stream().map(one -> one.get(p)).toList(), eyes(pipeline, eyes)));
            }
            return results;
        } catch (InputException e) {
            throw e.at(subject);
        }
    }

    /** The first repeats of the scheme. {@code progress} gets the share of a repeat that each fold has done. */
    private List<Outcome> crossValidate(List<Pipeline> pipelines, int repeats, DoubleConsumer progress) {
        List<Split> splits = Splits.of(
                protocol.scheme().times(repeats), own, protocol.seedOf(subject).and("folds"));
        List<List<FoldOutcome>> folds = Parallel.map(splits, split -> {
            List<FoldOutcome> done = protocol.extras().separateFits()
                    ? pipelines.stream()
                            .map(pipeline -> run(split, List.of(pipeline)).get(0))
                            .toList()
                    : run(split, pipelines);
            progress.accept((double) repeats / splits.size());
            return done;
        });
        return IntStream.range(0, pipelines.size())
                .mapToObj(p -> Outcome.of(
                        subject,
                        own.classes(),
                        folds.stream().map(f -> f.get(p)).toList()))
                .toList();
    }

    /** Each pipeline's accuracy under one shuffle. The folds are drawn from the new labels as from the true ones. */
    private List<Double> shuffled(int draw, List<Pipeline> pipelines, DoubleConsumer progress) {
        int[] classes = LabelShuffle.of(
                own.cues(), protocol.seedOf(subject).and("permutation").and(draw));
        SubjectRun run = new SubjectRun(
                protocol, subject, own.relabelled(classes), all.relabelled(offset, classes), offset, helps);
        return run.crossValidate(pipelines, 1, progress).stream()
                .map(result -> result.performance().accuracy())
                .toList();
    }

    private Optional<Outcome.Eyes> eyes(Pipeline checked, Map<String, Optional<Outcome.Eyes>> known) {
        Optional<Registry> registry = protocol.extras().eyes();
        List<String> channels = registry.isEmpty() ? List.of() : EyePipeline.channelsOf(all.layout());
        if (channels.isEmpty()) {
            return Optional.empty();
        }
        EyePipeline eyes = EyePipeline.beside(checked, channels);
        return known.computeIfAbsent(eyes.text(), text -> score(eyes, registry.orElseThrow()));
    }

    /** The check asks only whether the eyes do about as well, and the first repeat can tell that. */
    private Optional<Outcome.Eyes> score(EyePipeline eyes, Registry registry) {
        SubjectRun clean = new SubjectRun(protocol.with(Contamination.none()), subject, own, all, offset, helps);
        try {
            Pipeline pipeline = Pipeline.parse(eyes.text(), registry);
            all.prepare(pipeline);
            return Optional.of(new Outcome.Eyes(
                    eyes, clean.crossValidate(List.of(pipeline), 1, share -> {}).get(0)));
        } catch (InputException | StageException e) {
            // The user did not ask for this pipeline, so data that it does not fit only goes unchecked.
            return Optional.empty();
        }
    }

    private void checkUsable(Pipeline pipeline) {
        if (protocol.scheme().unit() == FoldRule.Unit.TRIALS) {
            int folds = protocol.scheme().number();
            Dataset usable = all.test().where(this::isOwn).usableBy(pipeline);
            Splits.requireInEachClass(
                    folds, usable, folds + " folds", "Use fewer folds, or add runs." + notes(pipeline));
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
        return index >= offset && index < offset + own.size();
    }

    private List<FoldOutcome> run(Split split, List<Pipeline> pipelines) {
        Seed seed = protocol.seedOf(subject).and(split.repeat()).and(split.fold());
        Dataset clean = all.training()
                .withOthers(i -> !isOwn(i))
                .where(i -> isOwn(i) ? split.trains().test(i - offset) : helps.test(i));
        int[] tested = IntStream.range(0, own.size()).filter(split.tests()).toArray();
        Dataset cleanTest =
                all.test().select(Arrays.stream(tested).map(i -> i + offset).toArray());
        Contamination contamination = protocol.contamination();
        boolean spoil = !contamination.isNone() && !contamination.isRaw();
        Dataset training = spoil ? spoilt(clean, clean, seed.and("training")) : clean;
        Dataset test =
                spoil && !contamination.isTrainingOnly() ? spoilt(cleanTest, clean, seed.and("test")) : cleanTest;
        List<FoldOutcome> folds = new ArrayList<>();
        for (Pipeline pipeline : pipelines) {
            Dataset apart = training.apartFrom(test, pipeline);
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
            folds.add(FoldOutcome.of(model, decisions, apart.size() < training.size()));
        }
        return folds;
    }

    private static Model fit(Pipeline pipeline, Dataset training, boolean thinned, Seed seed) {
        if (thinned && Arrays.stream(training.counts()).anyMatch(count -> count == 0)) {
            throw new InputException("the epochs overlap so much that a class has no training trial apart from the "
                    + "test trials. Shorten the epoch, or use --cv blocks:5 or --cv runs.");
        }
        return pipeline.fit(training, seed);
    }

    private Dataset spoilt(Dataset data, Dataset reference, Seed seed) {
        return data.changed(
                reference, (clean, trials) -> protocol.contamination().apply(trials, clean, seed));
    }
}
