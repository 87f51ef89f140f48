package eeg.spatial;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.List;

/**
 * A contrast as the L1 methods see it: the samples of both sides, and all CSP filters as starts. All, because the last
 * digits of an eigenvector depend on how many were asked for, and a filter must not.
 */
record L1Contrast(Projection.Samples own, Projection.Samples rest, Contrast.Ends starts) {

    static L1Contrast of(Trials training, Contrast contrast) {
        return training.memo().get(List.of(L1Contrast.class, contrast.index()), () -> {
            List<Trial> others = new ArrayList<>();
            for (int i = 0; i < training.size(); i++) {
                if (training.labels().get(i) != contrast.index()) {
                    others.add(training.get(i));
                }
            }
            return new L1Contrast(
                    Projection.Samples.perTrial(training.ofClass(contrast.index())),
                    Projection.Samples.perTrial(others),
                    contrast.csp(training.channels()));
        });
    }

    /** What a method makes of one side. */
    interface Method {
        /** The filters, given the ratio that has that side on top and its CSP filters. */
        List<Found> solve(int side, L1Ratio ratio, List<Found> starts);
    }

    /** Runs a method with the class on top, as side 0, and with the rest on top. */
    Contrast.Ends bothWays(L1Ratio.Schedule schedule, Method method) {
        List<List<Found>> sides = Parallel.range(
                2,
                side -> side == 0
                        ? method.solve(side, new L1Ratio(own, rest, schedule), starts.own())
                        : method.solve(side, new L1Ratio(rest, own, schedule), starts.rest()));
        return new Contrast.Ends(sides.get(0), sides.get(1), starts.rank());
    }
}
