package eeg.bench.report;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.Extraction;
import eeg.api.Registry;
import eeg.api.data.Channel;
import eeg.api.data.Frequencies;
import eeg.api.data.Recording;
import eeg.api.data.Trials;
import eeg.bench.output.Json;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the power of the rhythms changes over time and frequency in each class: event-related desynchronization and
 * synchronization. The mean over trials is taken of decibels, so that a few artefacts do not decide it.
 */
final class PowerChange {
    // In Hz and seconds.
    private static final int LOWEST = 4;
    private static final int HIGHEST = 36;
    private static final double WINDOW = 0.5;
    private static final double SHORTEST_TRIAL = 2;

    private static final int MOMENTS = 48;
    private static final int MOST_CLASSES = 6;
    private static final int MOST_TRIALS = 300;

    /** From this many channels on, their mean is mostly what they have in common, and taking it away sharpens each. */
    private static final int ENOUGH_FOR_AVERAGE = 8;

    private PowerChange() {}

    /** Nothing where the trials are too short for rhythms, or the classes are flicker. */
    static Optional<Json> of(Dataset all, Recording first, Registry registry) {
        boolean readyCut = first.form() == Recording.Form.TRIALS;
        double seconds = readyCut
                ? first.segments().get(0).signal().samples() / first.layout().rate()
                : spacing(all.cues());
        if (seconds < SHORTEST_TRIAL
                || first.layout().rate() <= 2 * HIGHEST
                || all.classes().size() > MOST_CLASSES
                || Arrays.stream(Frequencies.of(all.classes())).anyMatch(f -> f > 0)) {
            return Optional.empty();
        }
        boolean average = first.layout().where(Channel::isGoodEeg).length >= ENOUGH_FOR_AVERAGE;
        String text =
                "channels(motor) | decimate(100)" + (average ? " | car" : "") + (readyCut ? "" : " | epoch(-1.5,4)");
        Trials trials = Extraction.parse(text, registry).trials(all.where(i -> i < MOST_TRIALS));
        int window = trials.layout().samples(WINDOW);
        int[] firsts = IntStream.range(0, MOMENTS)
                .map(m -> m * (trials.samples() - window) / (MOMENTS - 1))
                .toArray();
        double[] times = Arrays.stream(firsts)
                .mapToDouble(t -> trials.get(0).start()
                        + (t + window / 2.0) / trials.layout().rate())
                .toArray();
        int before = (int) Arrays.stream(times).filter(t -> t + WINDOW / 2 <= 0).count();
        List<Json> rows = Arrays.stream(rows(trials))
                .mapToObj(row -> new Json()
                        .put("name", trials.layout().names().get(row))
                        .put("classes", changes(trials, row, firsts, before > 0 ? before : MOMENTS)))
                .toList();
        return Optional.of(new Json()
                .put("times", FitFigures.rounded(times[0], times[MOMENTS - 1]))
                .put("frequencies", List.of(LOWEST, HIGHEST))
                .put("baseline", before > 0)
                .put("averaged", average)
                .put("rows", rows));
    }

    /** The median time from one trial to the next of its run. Windows of a block have no event to be timed from. */
    private static double spacing(List<Cue> cues) {
        double[] gaps = IntStream.range(1, cues.size())
                .filter(i -> cues.get(i).runIndex() == cues.get(i - 1).runIndex()
                        && cues.get(i).block().isEmpty())
                .mapToDouble(i ->
                        cues.get(i).event().onset() - cues.get(i - 1).event().onset())
                .toArray();
        return gaps.length == 0 ? 0 : Vectors.median(gaps);
    }

    /** C3 and C4, over the hands' areas, or else the two channels whose power differs most between the classes. */
    private static int[] rows(Trials trials) {
        int[] hands = Stream.of("C3", "C4")
                .map(trials.layout()::find)
                .flatMapToInt(OptionalInt::stream)
                .toArray();
        if (hands.length == 2) {
            return hands;
        }
        double[] merit = FitFigures.separation(FitFigures.logVariances(trials), trials.labels());
        return IntStream.range(0, merit.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -merit[c]))
                .limit(2)
                .sorted()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** For each class, tenths of a decibel by frequency and time, against the first moments of all trials. */
    private static List<List<List<Long>>> changes(Trials trials, int row, int[] firsts, int baselineMoments) {
        double[] frequencies =
                IntStream.rangeClosed(LOWEST, HIGHEST).asDoubleStream().toArray();
        int window = trials.layout().samples(WINDOW);
        Matrix waves = ClassSpectra.waves(frequencies, window, trials.layout().rate());
        Matrix signals = FitFigures.rows(trials, row);
        // For each moment, a row for each trial and a column for each frequency.
        List<Matrix> moments = Arrays.stream(firsts)
                .mapToObj(first ->
                        ClassSpectra.decibels(ClassSpectra.power(signals.columnRange(first, first + window), waves)))
                .toList();
        double[] baseline = Matrix.mean(moments.subList(0, baselineMoments)).columnMeans();
        return IntStream.range(0, trials.labels().classCount())
                .mapToObj(c -> Matrix.ofRows(moments.stream()
                        .map(moment -> Vectors.minus(
                                moment.selectRows(trials.labels().trialsOf(c)).columnMeans(), baseline))
                        .toList()))
                .map(change -> SignalFigures.whole(change.transpose().times(10)))
                .toList();
    }
}
