package eeg.testkit;

import eeg.api.stage.SpatialFilter;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The {@linkplain StageContract contract} of a {@link SpatialFilter}, which includes finite patterns. */
public interface SpatialFilterContract extends StageContract {
    @Override
    SpatialFilter stage();

    @Override
    @TestFactory
    default Stream<DynamicTest> contract() {
        return new LearnerChecks<>(stage(), new Probes.OfSpatialFilter(), layout(), classes()).all();
    }
}
