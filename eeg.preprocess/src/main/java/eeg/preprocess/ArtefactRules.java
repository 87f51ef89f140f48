package eeg.preprocess;

import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.stage.Context;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Tells eyes and muscles from the brain, by where a component shows and by its spectrum. Both must fit. */
final class ArtefactRules {
    private static final FrequencyRange SLOW = new FrequencyRange(0, 5);
    private static final FrequencyRange ALL = new FrequencyRange(0, 45);
    private static final FrequencyRange ALPHA = new FrequencyRange(8, 14);
    private static final FrequencyRange FAST = new FrequencyRange(20, 26);

    /** How many times stronger, in mean square, an artefact is at its own channels than at the others. */
    private static final double CONTRAST = 6;

    private static final double SLOW_SHARE = 0.6;

    /** Muscle has at least this ratio of power in the fast band to power in the alpha band. The brain has far less. */
    private static final double FLATNESS = 0.8;

    /** The height above the equator of the head below which an electrode is near a muscle. C5 and POz lie above it. */
    private static final double RIM = 0.3;

    /** Electrodes below this height and ahead of {@link #FRONT} are near the eyes. The head has radius 1. */
    private static final double FOREHEAD = 0.45;

    private static final double FRONT = 0.55;

    /** Behind this, components of the neck's muscles carry occipital alpha with them, so they are left in. */
    private static final double BACK = -0.7;

    private static final int MUSCLE_CHANNELS = 3;

    private final Layout layout;
    private final int[] nearEyes;
    private final int[] nearMuscles;

    ArtefactRules(Layout layout) {
        this.layout = layout;
        this.nearEyes =
                layout.where(c -> c.type() == Channel.Type.EOG || lies(c, p -> p.z() < FOREHEAD && p.y() > FRONT));
        this.nearMuscles = layout.where(c -> c.type() == Channel.Type.EMG || lies(c, p -> p.z() < RIM && p.y() > BACK));
    }

    private boolean lies(Channel channel, Predicate<Position> where) {
        return Electrodes.position(channel, layout).filter(where).isPresent();
    }

    /** Notes which kinds of artefact cannot be recognized on this montage. */
    void noteLimits(Context context) {
        if (nearEyes.length == 0 || nearEyes.length == layout.size()) {
            context.note("cannot tell eye components: that needs channels both near the eyes and away from them");
        }
        if (nearMuscles.length == 0) {
            context.note("cannot tell muscle components: no channel is known to lie at the rim of the cap");
        }
    }

    /** What a component looks like, given its power in each band, or nothing if it may well be brain. */
    Optional<String> judge(double[] pattern, ToDoubleFunction<FrequencyRange> power) {
        int[] strongest = IntStream.range(0, pattern.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(pattern[row])))
                .limit(Math.max(1, Math.min(MUSCLE_CHANNELS, pattern.length / 4)))
                .mapToInt(Integer::intValue)
                .toArray();
        String place = ", strongest at " + layout.names().get(strongest[0]);
        if (standsOut(pattern, nearEyes) && power.applyAsDouble(SLOW) > SLOW_SHARE * power.applyAsDouble(ALL)) {
            return Optional.of("eyes" + place);
        }
        boolean atRim = Arrays.binarySearch(nearMuscles, strongest[0]) >= 0;
        if (atRim
                && standsOut(pattern, strongest)
                && power.applyAsDouble(FAST) > FLATNESS * power.applyAsDouble(ALPHA)) {
            return Optional.of("muscle" + place);
        }
        return Optional.empty();
    }

    private static boolean standsOut(double[] pattern, int[] rows) {
        if (rows.length == 0 || rows.length == pattern.length) {
            return false;
        }
        double inside = Arrays.stream(rows)
                .mapToDouble(row -> pattern[row] * pattern[row])
                .sum();
        double outside = Vectors.dot(pattern, pattern) - inside;
        return inside / rows.length > CONTRAST * outside / (pattern.length - rows.length);
    }
}
