package eeg.dynamics;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * One trial's system, with the Martin distances from it that have been computed so far.
 *
 * <p>A distance is kept by the trial that asked for it, and looked up on both sides, so the folds of an evaluation
 * share each pair. A training trial thus learns nothing of the test trials: a model that decodes a stream neither grows
 * nor keeps them alive. The keys are weak, so a test trial does not keep the training trials of past folds alive.
 */
final class DistanceCache {
    private final ObservabilitySubspace subspace;

    /** Its own lock is held only for a look-up, so two sites can consult each other without a deadlock. */
    private final Map<DistanceCache, Double> known = Collections.synchronizedMap(new WeakHashMap<>());

    DistanceCache(ObservabilitySubspace subspace) {
        this.subspace = subspace;
    }

    ObservabilitySubspace subspace() {
        return subspace;
    }

    /** The squared distance to each. Two folds take turns here, so the second finds most distances known. */
    synchronized double[] distancesTo(List<DistanceCache> others) {
        double[] distances = new double[others.size()];
        for (int i = 0; i < distances.length; i++) {
            DistanceCache other = others.get(i);
            Double distance = known.get(other);
            if (distance == null) {
                distance = other.known.get(this);
            }
            if (distance == null) {
                distance = subspace.squaredDistance(other.subspace);
                known.put(other, distance);
            }
            distances[i] = distance;
        }
        return distances;
    }
}
