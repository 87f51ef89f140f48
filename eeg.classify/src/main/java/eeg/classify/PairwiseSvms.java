package eeg.classify;

import eeg.api.stage.Classifier;
import eeg.api.stage.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A fitted support vector machine for each pair of classes.
 *
 * @param decisions one for each of the {@link #pairs}, positive for its first class
 * @param width of the kernel on distances; 0 where the machines are linear in the features
 */
record PairwiseSvms(AffineMap decisions, int classes, double width) implements Classifier.Fitted {
    static List<int[]> pairs(int classes) {
        List<int[]> pairs = new ArrayList<>();
        for (int first = 0; first < classes; first++) {
            for (int second = first + 1; second < classes; second++) {
                pairs.add(new int[] {first, second});
            }
        }
        return pairs;
    }

    static double kernel(double squaredDistance, double width) {
        return StrictMath.exp(-squaredDistance / width);
    }

    @Override
    public double[] scores(double[] features) {
        double[] values = decisions.apply(
                width == 0
                        ? features
                        : Arrays.stream(features).map(d -> kernel(d, width)).toArray());
        double[] wins = new double[classes];
        double[] margins = new double[classes];
        int next = 0;
        for (int[] pair : pairs(classes)) {
            double value = values[next++];
            wins[pair[value >= 0 ? 0 : 1]]++;
            margins[pair[0]] += value;
            margins[pair[1]] -= value;
        }
        if (classes == 2) {
            return margins;
        }
        // The margins add less than a third of a win, so they break ties but never change a majority.
        Arrays.setAll(wins, c -> wins[c] + margins[c] / (3 * (Math.abs(margins[c]) + 1)));
        return wins;
    }

    @Override
    public State state() {
        return decisions.state().with("classes", classes).with("width", width);
    }
}
