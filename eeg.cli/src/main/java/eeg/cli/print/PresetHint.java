package eeg.cli.print;

import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Frequencies;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the preset that fits, where the usual ones for motor imagery would run on another kind of experiment. */
public final class PresetHint {
    private static final Pattern ODDBALL = Pattern.compile(
            "^targets?$|non?.?target|standard|deviant|oddball|distract|p300|frequent|^rare$", Pattern.CASE_INSENSITIVE);

    /** Seconds between events. Nobody imagines movements in quicker succession. */
    private static final double QUICK = 1.5;

    private static final int RARE = 3;

    private PresetHint() {}

    /** What the classes suggest, or else the events of one subject. */
    public static Optional<String> of(Classes classes, Subject subject) {
        List<String> words = Stream.concat(classes.names().stream(), classes.labels().keySet().stream())
                .toList();
        if (words.stream().anyMatch(word -> Frequencies.speltIn(word).isPresent())
                || Arrays.stream(Frequencies.of(classes.names())).anyMatch(frequency -> frequency % 1 != 0)) {
            return hint("the classes are named by frequencies", "steady-state responses", "ssvep");
        }
        if (words.stream().anyMatch(word -> ODDBALL.matcher(word).find())) {
            return hint("the classes are named as in an oddball", "evoked responses", "erp");
        }
        List<Recording> runs = subject.runs().get();
        double[] gaps = runs.stream()
                .flatMapToDouble(run -> Arrays.stream(gaps(run, classes)))
                .toArray();
        if (gaps.length == 0 || Vectors.median(gaps) >= QUICK) {
            return Optional.empty();
        }
        // Ready-cut trials are laid end to end, so their gaps say only that they are short.
        if (runs.stream().noneMatch(run -> run.form() == Recording.Form.TRIALS)) {
            String sign = String.format(Locale.ROOT, "the events come %.2f s apart", Vectors.median(gaps));
            return hint(sign, "evoked responses", "erp");
        }
        return hasRareClass(runs, classes)
                ? hint("the trials are short and one class is rare", "evoked responses", "erp")
                : Optional.empty();
    }

    private static double[] gaps(Recording run, Classes classes) {
        double[] onsets = run.events().stream()
                .filter(event -> classes.indexOf(event.label()).isPresent())
                .mapToDouble(Event::onset)
                .toArray();
        return IntStream.range(1, onsets.length)
                .mapToDouble(i -> onsets[i] - onsets[i - 1])
                .toArray();
    }

    private static boolean hasRareClass(List<Recording> runs, Classes classes) {
        int[] counts = new int[classes.names().size()];
        runs.forEach(run ->
                run.events().forEach(event -> classes.indexOf(event.label()).ifPresent(c -> counts[c]++)));
        Arrays.sort(counts);
        return counts[counts.length - 1] >= RARE * counts[0];
    }

    private static Optional<String> hint(String sign, String paradigm, String preset) {
        return Optional.of(
                sign + ", but the default presets are for motor imagery. For " + paradigm + ", add --preset " + preset);
    }
}
