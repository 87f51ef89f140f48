package eeg.bench;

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
    private final Material all;
    private final int offset;
    private final IntPredicate helps;

    /**
     * Prepares a run.
     *
     * @param own the subject's trials, which stand in {@code all} from {@code offset} on
     * @param helps which other trials of {@code all} join the training in every fold
     */
    SubjectRun(Protocol protocol, String subject, Dataset own, Material all, int offset, IntPredicate helps) {
        this.protocol = protocol;
        this.subject = subject;
        this.own = own;
        this.all = all;
        this.offset = offset;
        this.helps = helps;
    }

    /** A subject that learns from its own trials alone. */
    static SubjectRun alone(Protocol protocol, Subject subject) {
        Material material = Material.load(subject, protocol);
        return new SubjectRun(protocol, subject.name(), material.test(), material, 0, i -> false);
    }

    /** A result for each pipeline. {@code progress} gets the share of this run that each fold has done. */
    List<SubjectResult> run(List<Pipeline> pipelines, DoubleConsumer progress) {
        pipelines.forEach(all::prepare);
        try {
            pipelines.forEach(this::checkUsable);
            int repeats = protocol.scheme().repeats();
            int permutations = protocol.checks().permutations();
            DoubleConsumer ofRepeats = share -> progress.accept(share / (repeats + permutations));
            List<SubjectResult> plain = crossValidate(pipelines, repeats, ofRepeats);
            List<List<Double>> shuffled = Parallel.range(permutations, k -> shuffled(k, pipelines, ofRepeats));
            Map<String, Optional<EyeCheck.Part>> eyes = new HashMap<>();
            List<SubjectResult> results = new ArrayList<>();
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
    private List<SubjectResult> crossValidate(List<Pipeline> pipelines, int repeats, DoubleConsumer progress) {
        List<Split> splits = Split.all(
                protocol.scheme().times(repeats), own, protocol.seedOf(subject).and("folds"));
        List<List<Fold>> folds = Parallel.map(splits, split -> {
            List<Fold> done = protocol.checks().separateFits()
                    ? pipelines.stream()
                            .map(pipeline -> run(split, List.of(pipeline)).get(0))
                            .toList()
                    : run(split, pipelines);
            progress.accept((double) repeats / splits.size());
            return done;
        });
        return IntStream.range(0, pipelines.size())
                .mapToObj(p -> SubjectResult.of(
                        subject,
                        own.classes(),
                        folds.stream().map(f -> f.get(p)).toList()))
                .toList();
    }

    /** Each pipeline's accuracy under one shuffle. The folds are drawn from the new labels as from the true ones. */
    private List<Double> shuffled(int draw, List<Pipeline> pipelines, DoubleConsumer progress) {
        int[] classes = PermutationTest.shuffle(
                own.cues(), protocol.seedOf(subject).and("permutation").and(draw));
        SubjectRun run = new SubjectRun(
                protocol, subject, own.relabelled(classes), all.relabelled(offset, classes), offset, helps);
        return run.crossValidate(pipelines, 1, progress).stream()
                .map(result -> result.scores().accuracy())
                .toList();
    }

    private Optional<EyeCheck.Part> eyes(Pipeline checked, Map<String, Optional<EyeCheck.Part>> known) {
        Optional<Registry> registry = protocol.checks().eyes();
        List<String> channels = registry.isEmpty() ? List.of() : EyePipeline.channelsOf(all.layout());
        if (channels.isEmpty()) {
            return Optional.empty();
        }
        EyePipeline eyes = EyePipeline.beside(checked, channels);
        return known.computeIfAbsent(eyes.text(), text -> score(eyes, registry.orElseThrow()));
    }

    /** The check asks only whether the eyes do about as well, and the first repeat can tell that. */
    private Optional<EyeCheck.Part> score(EyePipeline eyes, Registry registry) {
        SubjectRun clean = new SubjectRun(protocol.with(Contamination.none()), subject, own, all, offset, helps);
        try {
            Pipeline pipeline = Pipeline.parse(eyes.text(), registry);
            all.prepare(pipeline);
            return Optional.of(new EyeCheck.Part(
                    eyes, clean.crossValidate(List.of(pipeline), 1, share -> {}).get(0)));
        } catch (InputException | StageException e) {
            // The user did not ask for this pipeline, so data that it does not fit only goes unchecked.
            return Optional.empty();
        }
    }

    private void checkUsable(Pipeline pipeline) {
        if (protocol.scheme().unit() == Scheme.Unit.TRIALS) {
            int folds = protocol.scheme().number();
            Dataset usable = all.test().where(this::isOwn).usableBy(pipeline);
            Split.requireInEachClass(
                    folds, usable, folds + " folds", "Use fewer folds, or add runs." + notes(pipeline));
        }
    }

    /** A result would carry these. Without one, they may be all that tells of a cut file or of dropped trials. */
    private String notes(Pipeline pipeline) {
        return all.test().notes(pipeline).stream()
                .limit(MOST_NOTES)
                .map(note -> "\nnote: " + note)
                .collect(Collectors.joining());
    }

    private boolean isOwn(int index) {
        return index >= offset && index < offset + own.size();
    }

    private List<Fold> run(Split split, List<Pipeline> pipelines) {
        Seed seed = protocol.seedOf(subject).and(split.repeat()).and(split.fold());
        Dataset clean = all.training().where(i -> isOwn(i) ? split.trains().test(i - offset) : helps.test(i));
        int[] tested = IntStream.range(0, own.size()).filter(split.tests()).toArray();
        Dataset cleanTest =
                all.test().select(Arrays.stream(tested).map(i -> i + offset).toArray());
        Contamination contamination = protocol.contamination();
        boolean spoil = !contamination.isNone() && !contamination.isRaw();
        Dataset training = spoil ? spoilt(clean, clean, seed.and("training")) : clean;
        Dataset test =
                spoil && !contamination.isTrainingOnly() ? spoilt(cleanTest, clean, seed.and("test")) : cleanTest;
        List<Fold> folds = new ArrayList<>();
        for (Pipeline pipeline : pipelines) {
            Dataset apart = training.apartFrom(test, pipeline);
            Model model = fit(pipeline, apart, apart.size() < training.size(), seed);
            List<Decision> decisions = new ArrayList<>();
            int at = 0;
            for (Prediction prediction : model.predict(test.usableBy(pipeline))) {
                while (!test.cues().get(at).equals(prediction.cue())) {
                    at++;
                }
                decisions.add(new Decision(
                        split.repeat(),
                        split.fold(),
                        tested[at],
                        prediction.cue().classIndex(),
                        prediction.scores()));
            }
            folds.add(Fold.of(model, decisions, apart.size() < training.size()));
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
