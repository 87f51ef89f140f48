package eeg.bench.output;

import eeg.api.Kind;
import eeg.api.data.Frequencies;
import eeg.api.stage.Settings;
import eeg.api.stage.Stage;
import eeg.bench.Result;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The information transfer rate (Wolpaw et al. 2002), by which interfaces with flickering targets are compared. */
final class TransferRate {
    /** The usual allowance for moving the gaze to the next target, in seconds. */
    private static final double GAZE_SHIFT = 0.5;

    private TransferRate() {}

    /**
     * The seconds of one selection: from the event to the end of the latest window, and a shift of gaze. There are none
     * unless the classes name frequencies and the pipeline has a window that ends after the event.
     */
    static OptionalDouble selectionSeconds(Result result) {
        if (Arrays.stream(Frequencies.of(result.classes())).allMatch(frequency -> frequency == 0)) {
            return OptionalDouble.empty();
        }
        return result.pipeline().stages().stream()
                .filter(stage -> Kind.of(stage) == Kind.EPOCH)
                .map(Stage::settings)
                .flatMapToDouble(TransferRate::ends)
                .filter(end -> end > 0)
                .map(end -> end + GAZE_SHIFT)
                .max();
    }

    private static DoubleStream ends(Settings epoch) {
        return epoch.candidates(epoch.descriptor().parameter("end")).stream()
                .mapToDouble(end -> ((Number) end).doubleValue());
    }

    /** The mean over the subjects of each one's rate at its balanced accuracy. */
    static double bitsPerMinute(Result result, double seconds) {
        return result.subjects().stream()
                        .mapToDouble(subject ->
                                bits(result.classes().size(), subject.scores().balancedAccuracy()))
                        .average()
                        .orElseThrow()
                * 60
                / seconds;
    }

    /** {@code log₂N + P log₂P + (1 − P) log₂((1 − P)/(N − 1))} for one choice among N, and 0 at chance or below. */
    static double bits(int classes, double accuracy) {
        if (accuracy * classes <= 1) {
            return 0;
        }
        double errors = accuracy >= 1 ? 0 : (1 - accuracy) * Math.log((1 - accuracy) / (classes - 1));
        return (Math.log(classes) + accuracy * Math.log(accuracy) + errors) / Math.log(2);
    }
}
