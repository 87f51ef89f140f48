package eeg.io;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up samples that move as EEG does, and tables of them. */
final class Wave {
    private Wave() {}

    static int at(int channel, int sample) {
        return new SplittableRandom(1_000_003L * channel + sample).nextInt(-400, 400);
    }

    /** The cells of so many channels at a sample, each with a fraction and a comma in front. */
    static String cells(int channels, int sample) {
        return IntStream.range(0, channels)
                .mapToObj(c -> "," + (at(c, sample) + 0.5))
                .collect(Collectors.joining());
    }

    static String unixTime(double seconds) {
        return String.format(Locale.ROOT, "%.4f", 1_709_633_700 + seconds);
    }

    /** The rows of so many samples. An empty one is left out, as if it had been lost. */
    static String rows(int samples, IntFunction<String> row) {
        return IntStream.range(0, samples)
                .mapToObj(row)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
