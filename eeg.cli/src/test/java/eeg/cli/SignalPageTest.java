package eeg.cli;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The numbers that the pictures of the signal are drawn from, against what was planted. */
class SignalPageTest {
    private static final int RATE = 128;

    @TempDir
    Path folder;

    /**
     * Two minutes with a cue every 6 s. C3 has a rhythm of 10 µV at 10 Hz, which pauses for 3 s after "right". C4 is flat,
     * and Cz is twenty times too large from 60 to 63 s.
     */
    private Path recording() throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("C3,Cz,C4,Pz,marker"));
        for (int t = 0; t < 120 * RATE; t++) {
            double seconds = (double) t / RATE;
            boolean right = (int) (seconds / 6) % 2 == 1;
            double rhythm = right && seconds % 6 >= 2 && seconds % 6 < 5 ? 0 : 10 * Math.sin(20 * Math.PI * seconds);
            lines.add((rhythm + 5 * random.nextGaussian()) + ","
                    + (seconds >= 60 && seconds < 63 ? 100 : 5) * random.nextGaussian() + ",0,"
                    + 5 * random.nextGaussian() + "," + (t % (6 * RATE) != 2 * RATE ? "" : right ? "right" : "left"));
        }
        return Files.write(folder.resolve("run.csv"), lines);
    }

    /** So many of the innermost arrays that follow a key. */
    private static double[][] rows(String page, String key, int count) {
        Matcher array = Pattern.compile("\\[([-0-9.,E]+)]").matcher(page.substring(page.indexOf('"' + key + "\":")));
        return array.results()
                .limit(count)
                .map(row -> Arrays.stream(row.group(1).split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    @Test
    void infoDrawsFaultsSpectraAndRepairsWithoutClasses() throws IOException {
        assertThat(eeg("info", recording(), "--rate", RATE, "--unit", "uV", "--out", folder.resolve("out"))
                        .out())
                .contains("signal.html");
        String page = Files.readString(folder.resolve("out/signal.html"));

        // In decibels, with two columns a second.
        double[][] sizes = rows(page, "sizes", 4);
        assertThat(sizes[1][123]).isBetween(22.0, 28.0);
        assertThat(sizes[1][50]).isBetween(-3.0, 3.0);
        assertThat(sizes[2]).containsOnly(-60);

        // White noise of 5 µV has 25/64 µV²/Hz, or -4.1 dB. The frequencies are 0.5 Hz apart.
        double[][] spectra = rows(page, "spectra", 4);
        assertThat(Arrays.stream(spectra[3]).average().orElseThrow()).isBetween(-4.5, -3.7);
        assertThat(spectra[0][19]).isEqualTo(Arrays.stream(spectra[0]).max().orElseThrow());

        double[][] removed = rows(page, "removed", 4);
        assertThat(removed[1][20]).isGreaterThan(20);
        assertThat(removed[1][5]).isLessThan(-20);
    }

    @Test
    void theReportShowsTheRhythmPausingInOneClass() throws IOException {
        Path out = folder.resolve("out");
        assertThat(eeg(
                                "evaluate",
                                recording(),
                                "--rate",
                                RATE,
                                "--unit",
                                "uV",
                                "--classes",
                                "left,right",
                                "--cv",
                                "1x2",
                                "--pipeline",
                                "bandpass(8,30) | epoch(0,3) | repair | logvar | lda",
                                "--out",
                                out)
                        .exit())
                .isZero();
        String page = Files.readString(out.resolve("report.html"));
        assertThat(page).contains("\"stages\":\"repair\"");

        // Tenths of a decibel at C3, with a row for each class and each frequency from 4 to 36 Hz.
        double[][] change = rows(page.substring(page.indexOf("\"powerChange\":")), "rows", 66);
        int duringTheTrial = 26;
        assertThat(change[10 - 4][duringTheTrial]).isBetween(-15.0, 15.0);
        assertThat(change[33 + 10 - 4][duringTheTrial]).isLessThan(-100);
    }
}
