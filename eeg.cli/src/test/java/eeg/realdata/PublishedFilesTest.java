package eeg.realdata;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.cli.Call;
import eeg.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The published motor data sets in other formats than EDF classify from the command line. */
class PublishedFilesTest {
    @Test
    void grazFeedbackSessionInGdf() {
        Call call = eeg(
                "evaluate",
                Shared.path("data/formats/gdf/sample.gdf"),
                "--classes",
                "769=left,770=right",
                "--cv",
                "2x5",
                "--pipeline",
                "bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=2) | logvar | lda",
                "--json");
        assertThat(call.numbers("accuracy").get(0)).isGreaterThan(0.8);
    }

    @Test
    void competitionTwoSetThree() {
        Call call = eeg(
                "evaluate",
                Shared.path("data/bcic/ii-iii"),
                "--cv",
                "split",
                "--pipeline",
                "bandpass(8,30) | csp(pairs=1) | logvar | lda",
                "--json");
        assertThat(call.numbers("accuracy").get(0)).isGreaterThan(0.7);
    }

    @Test
    void competitionTwoSetFourWithItsPublishedLabels(@TempDir Path dir) throws IOException {
        Path labels = Shared.path("data/bcic/ii-iv/labels_data_set_iv.txt");
        List<Object> call = List.of(
                "evaluate", Shared.path("data/bcic/ii-iv"), "--cv", "split", "--preset", "dsp", "--json", "--labels");
        assertThat(eeg(call, labels).numbers("accuracy").get(0)).isGreaterThanOrEqualTo(0.75);
        eeg(
                        call,
                        Files.write(
                                dir.resolve("short.txt"),
                                Files.readAllLines(labels).subList(0, 99)))
                .refused("99 labels", "100 test");
    }
}
