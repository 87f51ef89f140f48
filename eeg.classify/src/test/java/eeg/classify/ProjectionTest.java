package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Features;
import eeg.api.stage.FeatureTransform;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProjectionTest {
    private static Matrix weights(FeatureTransform stage, Features training) {
        return Clouds.fit(stage, training).state().matrix("weights");
    }

    private static Matrix projector(Matrix rows) {
        return Solve.orthonormalRows(rows).transpose().gram();
    }

    @Test
    void withEnoughTrialsAllThreeFindFishersSubspace() {
        Features data = Clouds.formula(61, 6, 3);
        Matrix within =
                PointClouds.residuals(data.matrix(), data.labels()).transpose().gram();
        Matrix total = data.matrix().transpose().covariance();
        Matrix fisher = projector(Eigen.generalized(total, within).vectors().rowRange(0, 2));
        for (FeatureTransform stage : List.of(new Rlda().shrinkage(0), new Ulda(), new Olda())) {
            assertThat(projector(weights(stage, data)).minus(fisher).norm()).isLessThan(1e-8);
        }
    }

    @Test
    void uldaIsUncorrelatedAndOldaOrthonormalWithMoreFeaturesThanTrials() {
        Features data = Clouds.formula(21, 100, 4);
        Matrix outputs = Clouds.through(Clouds.fit(new Ulda(), data), data).matrix();
        assertThat(outputs.transpose().covariance().minus(Matrix.identity(3)).norm())
                .isLessThan(1e-9);
        assertThat(PointClouds.residuals(outputs, data.labels()).norm()).isLessThan(1e-9);
        assertThat(weights(new Olda(), data).gram().minus(Matrix.identity(3)).norm())
                .isLessThan(1e-9);
    }

    @Test
    void rldaProjectsOnTheDirectionOfShrinkageLda() {
        Features data = Clouds.formula(20, 50, 2);
        Matrix lda = Clouds.fit(new Lda().shrinkage(0.3), data).state().matrix("weights");
        assertThat(Vectors.normalized(weights(new Rlda().shrinkage(0.3), data).row(0)))
                .containsExactly(Vectors.normalized(Vectors.minus(lda.row(0), lda.row(1))), within(1e-9));
    }
}
