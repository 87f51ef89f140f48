package eeg.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.api.stage.Classifier;
import eeg.api.stage.Stage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Sound providers pass every clause, and each planted fault fails the clause that is meant to catch it. */
class ContractTest {
    @TempDir
    static Path folder;

    @Nested
    class SoundClassifier implements ClassifierContract {
        @Override
        public Classifier stage() {
            return new Providers.Centroids();
        }
    }

    @Nested
    class SoundReader implements ReaderContract {
        @Override
        public RecordingReader reader() {
            return new Providers.Bytes();
        }

        @Override
        public Path sample() {
            return assertDoesNotThrow(() -> Files.writeString(folder.resolve("a.bytes"), "bytes and some samples"));
        }
    }

    @TestFactory
    Stream<DynamicNode> otherSoundStages() {
        return Stream.of(
                        new Providers.Scale(),
                        new Providers.Power(),
                        new Providers.Centre(),
                        new Providers.Axes(),
                        new Providers.Gain())
                .map(stage -> dynamicContainer(stage.id(), contract(stage)));
    }

    @TestFactory
    Stream<DynamicTest> brokenStages() {
        return Stream.of(
                fails(new Faults.Undeclared(), "is declared as a service", "META-INF/services"),
                fails(new Faults.Forgetful(), "is described by its settings", "do not survive"),
                fails(new Faults.OneScore(), "gives finite output of one shape", "one score for each class"),
                fails(new Faults.Ragged(), "gives finite output of one shape", "differs from trial to trial"),
                fails(new Faults.NarrowFilters(), "gives finite output of one shape", "a weight for each channel"),
                fails(new Faults.Unseeded(), "repeats exactly", "Context.draws()"),
                fails(new Faults.DrawsTwice(), "draws no random number twice", "Context.draws()"),
                fails(new Faults.InPlace(), "leaves its input alone", "the input was changed"),
                fails(new Faults.ReusedResult(), "leaves its input alone", "return a new array"),
                fails(new Faults.Adaptive(), "ignores other test trials", "the trials before it"),
                fails(new Faults.LearnsInStage(), "keeps fits apart", "another fit"),
                fails(new Faults.LooseMemoKey(), "keeps settings apart", "memo key"),
                fails(new Faults.SharedScratch(), "is thread-safe", "at once"),
                fails(new Faults.RoundsWhenSaved(), "survives saving and loading", "other results"),
                fails(new Faults.LogOfZero(), "works on a flat channel", "NaN or infinity"),
                fails(new Faults.LogOfZero(), "works on or refuses trials of zeros", "NaN or infinity"),
                fails(new Faults.LowestWins(), "tells easy classes apart", "highest score"),
                fails(new Faults.PeeksAtLabels(), "keeps the events and ignores their labels", "depends on labels"),
                fails(new Faults.BridgesGaps(), "carries nothing across a gap", "a segment depends"),
                fails(new Faults.CentresBlocks(), "gives the same samples live", "blocks of 1"),
                fails(new Faults.HandsOutItsCache(), "gives any channels in fresh arrays", "fresh arrays"));
    }

    @TestFactory
    Stream<DynamicTest> brokenReaders() {
        return Stream.of(
                fails(new Faults.ClaimsAll(), "knows its own files and no others", "foreign"),
                fails(new Faults.Credulous(), "refuses noise", "random bytes"),
                fails(new Faults.Credulous(), "works on or refuses a cut file", "cut to 1 bytes"));
    }

    private DynamicTest fails(Object provider, String clause, String message) {
        return dynamicTest(provider.getClass().getSimpleName() + " fails: " + clause, () -> {
            DynamicTest test = contract(provider)
                    .filter(candidate -> candidate.getDisplayName().equals(clause))
                    .findFirst()
                    .orElseThrow();
            assertThatThrownBy(test.getExecutable()::execute)
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContainingAll(clause, message);
        });
    }

    private Stream<DynamicTest> contract(Object provider) {
        if (provider instanceof RecordingReader reader) {
            return new ReaderChecks(reader, new SoundReader().sample(), ReadOptions.none(), folder).all();
        }
        return StageContract.of((Stage) provider).contract();
    }
}
