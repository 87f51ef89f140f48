package eeg.spatial.scatter;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Graphs that join each training trial to those of the nearest waveform, and scatters over such graphs. */
public final class NearestTrials {
    private final int channels;

    /** A row for each trial, less the mean trial. */
    private final Matrix waveforms;

    /** For each trial the others, nearest first. */
    private final int[][] nearest;

    /** Which trials may be joined. */
    public interface Pairs {
        boolean allow(int trial, int other);
    }

    private NearestTrials(Trials training) {
        channels = training.channels();
        Matrix mean = Matrix.mean(training.list().stream().map(Trial::data).toList());
        waveforms = Matrix.ofRows(training.list().stream()
                .map(trial -> trial.data().minus(mean).flatten())
                .toList());
        Matrix gram = waveforms.gram();
        nearest = new int[training.size()][];
        Arrays.setAll(
                nearest,
                i -> IntStream.range(0, nearest.length)
                        .filter(j -> j != i)
                        .boxed()
                        .sorted(Comparator.comparingDouble(j -> gram.get(j, j) - 2 * gram.get(i, j)))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    public static NearestTrials of(Trials training) {
        return training.memo().get(NearestTrials.class, () -> new NearestTrials(training));
    }

    /** Edge weights: each trial adds 1 to the edges to its {@code count} nearest allowed trials. */
    public Matrix graph(int count, Pairs pairs) {
        double[][] edges = new double[nearest.length][nearest.length];
        for (int i = 0; i < nearest.length; i++) {
            int trial = i;
            Arrays.stream(nearest[trial])
                    .filter(other -> pairs.allow(trial, other))
                    .limit(count)
                    .forEach(other -> {
                        edges[trial][other]++;
                        edges[other][trial]++;
                    });
        }
        return Matrix.adopt(edges);
    }

    /** The sum of each trial's edges. */
    public static double[] degrees(Matrix graph) {
        return Vectors.scaled(graph.rowMeans(), graph.columns());
    }

    /** Σ (Xᵢ−Xⱼ)(Xᵢ−Xⱼ)ᵀ over the edges, by way of the graph's Laplacian. */
    public Matrix scatter(Matrix graph) {
        return quadratic(Matrix.diagonal(degrees(graph)).minus(graph));
    }

    /** Σ aᵢⱼ XᵢXⱼᵀ for a symmetric a whose rows sum to zero. */
    public Matrix quadratic(Matrix a) {
        Matrix sum = sideBySide(waveforms).timesTranspose(sideBySide(a.times(waveforms)));
        return Matrix.mean(List.of(sum, sum.transpose()));
    }

    private Matrix sideBySide(Matrix flat) {
        return Matrix.join(IntStream.range(0, flat.rows())
                .mapToObj(i -> Matrix.reshape(flat.row(i), channels, flat.columns() / channels))
                .toList());
    }
}
