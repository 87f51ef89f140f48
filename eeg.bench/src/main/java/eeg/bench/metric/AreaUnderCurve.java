package eeg.bench.metric;

import eeg.api.evaluate.Decisions;
import eeg.api.evaluate.Metric;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Settings;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The area under the ROC curve. Scores of different folds come from different models, so pairs stay within a fold. */
public record AreaUnderCurve(Settings settings) implements Metric {
    private static final Descriptor METHOD =
            Descriptor.of("auc", "The area under the ROC curve, each class against the rest", AreaUnderCurve::new);

    public AreaUnderCurve() {
        this(METHOD.defaults());
    }

    @Override
    public OptionalDouble of(Decisions decisions) {
        return IntStream.range(0, decisions.classes())
                .mapToObj(c -> againstTheRest(c, decisions))
                .flatMapToDouble(OptionalDouble::stream)
                .average();
    }

    /** The share of pairs, of a trial of the class and another, in which the class's trial leads by more. */
    private static OptionalDouble againstTheRest(int classIndex, Decisions decisions) {
        double won = 0;
        long pairs = 0;
        for (List<Decisions.Entry> fold : decisions.byFold()) {
            double[] others = fold.stream()
                    .filter(entry -> entry.truth() != classIndex)
                    .mapToDouble(entry -> lead(entry, classIndex, decisions.classes()))
                    .toArray();
            for (Decisions.Entry member : fold) {
                if (member.truth() == classIndex) {
                    double lead = lead(member, classIndex, decisions.classes());
                    for (double other : others) {
                        won += (1 + Math.signum(lead - other)) / 2;
                    }
                    pairs += others.length;
                }
            }
        }
        return pairs == 0 ? OptionalDouble.empty() : OptionalDouble.of(won / pairs);
    }

    /** How far a class's score is ahead of the best other one. */
    private static double lead(Decisions.Entry entry, int classIndex, int classes) {
        double other = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < classes; c++) {
            other = c == classIndex ? other : Math.max(other, entry.score(c));
        }
        return entry.score(classIndex) - other;
    }
}
