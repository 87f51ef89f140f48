package eeg.cli;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.bench.simulate.Simulation;
import eeg.io.Exports;
import eeg.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Evoked and steady-state responses from the command line. */
class StimulusCommandsTest {
    @TempDir
    Path dir;

    private Path file(Simulation simulation) {
        Simulation small =
                simulation.withChannels(List.of("Pz", "O1", "O2")).withRate(100).withRuns(1);
        return Exports.recording(small.runs("a").get(0), dir.resolve("run.edf")).get(0);
    }

    @Test
    void epochReplacesTheWindowOfEveryBranch() {
        Path run = file(Simulation.standard());
        Call call = eeg("evaluate", run, "--classes", "left,right", "--preset", "fusion", "--epoch", "-0.5,2");
        assertThat(call.out()).as(call.err()).contains("epoch(-0.5,2)").doesNotContain("epoch(0");
        for (String wrong : List.of("2", "3,1", "a,b", "1,2,3")) {
            eeg("evaluate", run, "--epoch", wrong).refused("--epoch takes a start and a later end", wrong);
        }
        eeg("evaluate", run, "--pipeline", "logvar | lda", "--epoch", "0,1").refused("no window to replace");
    }

    @Test
    void withoutAPresetEvaluateNamesTheOneThatFits() {
        Path oddball = file(Simulation.oddball().withTrialsPerRun(60));
        assertThat(eeg("evaluate", oddball, "--classes", "standard,target").err())
                .contains("--preset erp");
        assertThat(eeg("evaluate", oddball, "--classes", "standard,target", "--preset", "erp", "--cv", "1x2")
                        .err())
                .doesNotContain("--preset");

        Path flicker = file(Simulation.flicker(13, 17));
        assertThat(eeg("evaluate", flicker, "--classes", "13Hz,17Hz", "--cv", "1x2")
                        .err())
                .contains("--preset ssvep");

        Path imagery = file(Simulation.standard());
        assertThat(eeg("evaluate", imagery, "--classes", "left,right", "--cv", "1x2")
                        .err())
                .doesNotContain("--preset");
    }

    @Test
    void theReportOfFlickerHasSpectraAndTheTransferRate() {
        Path run = file(Simulation.flicker(13, 17).withEffect(5));
        Path out = dir.resolve("out");
        Call call = eeg(
                "evaluate",
                run,
                "--classes",
                "13Hz,17Hz",
                "--preset",
                "cca",
                "--epoch",
                "0.5,2.5",
                "--out",
                out,
                "--json");
        // One faultless choice between two in 2.5 + 0.5 seconds.
        assertThat(call.numbers("bitsPerMinute")).containsExactly(20.0);
        assertThat(out.resolve("report.html")).content().contains("\"spectra\":{", "\"deviations\":[[");
    }

    @Test
    void quickEventsSuggestErpWhateverTheirNames() {
        Path run = Shared.path("data/muse-p300/subject1/session1/data_2017-02-04-15_45_13.csv");
        assertThat(eeg("evaluate", run, "--classes", "1,2", "--cv", "blocks:2").err())
                .contains("s apart", "--preset erp");
    }

    @Test
    void erpBeatsXdawnOnARealOddball() {
        String options = "--classes 1,2 --preset erp --preset xdawn --no-eye-check --json";
        List<Double> aucs = eeg("evaluate", Shared.path("data/muse-p300"), List.of(options.split(" ")))
                .numbers("auc");
        assertThat(aucs.get(0)).isGreaterThan(0.76).isGreaterThan(aucs.get(aucs.size() - 1));
    }

    @Test
    void ssvepTellsThreeFrequenciesAndRestInRealRecordings() {
        String options = "--classes 1=rest,2=13Hz,3=21Hz,4=17Hz --epoch 2,4 --cv runs --preset ssvep --json";
        assertThat(eeg("evaluate", Shared.path("data/ssvep-exo"), List.of(options.split(" ")))
                        .numbers("accuracy")
                        .get(0))
                .isGreaterThan(0.82);
    }
}
