package eeg.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Dataset;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.io.ModelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library in somebody else's program. */
class GuestTest {
    @TempDir
    Path temp;

    private static Model fit(String classifier) {
        return Waves.fit(Pipeline.parse("bandpass(8,30) | epoch(0,1) | csp(pairs={1,2}) | logvar | " + classifier));
    }

    @Test
    void savingReplacesAModelAndNothingElse() throws IOException {
        Path model = temp.resolve("model.json");
        ModelFiles.save(fit("lda"), model);
        ModelFiles.save(fit("svm"), model);
        assertThat(ModelFiles.load(model).pipeline().toString()).endsWith("svm");

        Path other = Files.writeString(temp.resolve("other.json"), "{\"precious\": 1}");
        assertThatThrownBy(() -> ModelFiles.save(fit("lda"), other))
                .hasMessageContaining("other.json: it exists and is not a model");
        assertThat(other).hasContent("{\"precious\": 1}");
    }

    @ParameterizedTest
    @CsvSource({"lda, true", "logistic, true", "transfer, true", "svm, false", "knn, false"})
    void aModelSaysWhetherItsScoresAreProbabilities(String classifier, boolean expected) {
        assertThat(Model.restore(fit(classifier).state(), Registry.standard()).givesProbabilities())
                .isEqualTo(expected);
    }

    @Test
    void modelsAndDataPrintWhatTheyAre() {
        assertThat(fit("lda"))
                .hasToString(
                        "bandpass(8,30) | epoch(0,1) | csp(pairs=1) | logvar | lda for left, right on 6 channels at 100 Hz");
        assertThat(Dataset.of("S1", List.of(Waves.run(1, 5)), Waves.CLASSES))
                .hasToString("5 trials (left 3, right 2) in 1 run of 1 subject");
    }
}
