package eeg.spatial.l1;

import eeg.spatial.filter.ScoredFilter;
import java.util.List;

/** A way up an {@link L1Ratio}. Equal solvers find the same filter, so a solver can be part of a cache key. */
public sealed interface Solver permits GradientSteps, NewtonSteps {
    /** Climbs from where the ascent stands, orthogonal to some orthonormal filters. */
    ScoredFilter climb(Ascent ascent, List<ScoredFilter> earlier);
}
