package eeg.bench.artefact;

import eeg.api.data.Electrodes;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.math.Draws;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Jaw and neck: bursts of 0.3 to 2 s from one to four sources near each ear, on one side or both. Each run has its own
 * sources, and each source its own band, from between 14 and 25 Hz upwards. A channel without a position gets a random
 * one.
 */
public record Muscle(Settings settings) implements DrawnArtefact {
    private static final Parameter<Double> SHARE = Parameter.real(
                    "share", 0.25, "The bursts' total length, as a share of the time")
            .atLeast(0)
            .atMost(1);
    private static final Parameter<Double> AMPLITUDE = Parameter.real(
                    "amplitude",
                    100,
                    "Microvolts RMS over a source in the middling burst; others have a third to three times that")
            .atLeast(0)
            .atMost(1e6);
    private static final Descriptor METHOD =
            Descriptor.of("muscle", "Fast bursts from a few sources near the ears", Muscle::new, SHARE, AMPLITUDE);

    private static final double SHORTEST = 0.3;
    private static final double LONGEST = 2;

    /** A muscle on the left (−1) or right (1), its weight at each channel, and its band in Hz. */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    private record Source(int side, double[] pattern, double low, double high) {}

    public Muscle() {
        this(METHOD.defaults());
    }

    @Override
    public boolean isRaw() {
        return true;
    }

    @Override
    public void add(TrialEditor editor, ChannelMoments clean, SplittableRandom random) {
        List<Source> sources = sources(editor.layout(), random);
        double rate = editor.layout().rate();
        double burstSeconds = settings.get(SHARE) * editor.seconds();
        for (long n = DrawnArtefact.count(burstSeconds / ((SHORTEST + LONGEST) / 2), random); n > 0; n--) {
            int length = (int) Math.ceil(random.nextDouble(SHORTEST, LONGEST) * rate);
            int from = editor.anywhere(length, random);
            int silentSide = random.nextInt(-1, 2);
            double size = settings.get(AMPLITUDE) * DrawnArtefact.between(1.0 / 3, 3, random);
            // From nearly a rectangle to a bell.
            double roundness = DrawnArtefact.between(0.1, 2, random);
            for (Source source : sources) {
                if (source.side() != silentSide) {
                    double[] wave = Noises.inBand(length, source.low(), source.high(), rate, random);
                    Arrays.setAll(
                            wave,
                            t -> wave[t] * StrictMath.pow(StrictMath.sin(Math.PI * (t + 0.5) / length), roundness));
                    for (int c = 0; c < source.pattern().length; c++) {
                        editor.overlay(c, from, 1, size * source.pattern()[c], wave);
                    }
                }
            }
        }
    }

    private static List<Source> sources(Layout layout, SplittableRandom random) {
        List<Position> places = layout.channels().stream()
                .map(channel -> Electrodes.position(channel, layout)
                        .orElseGet(() -> new Position(
                                Draws.gaussian(random), Draws.gaussian(random), Math.abs(Draws.gaussian(random)))))
                .toList();
        return IntStream.range(0, 2 * random.nextInt(1, 5))
                .mapToObj(i -> source(i % 2 == 0 ? -1 : 1, places, random))
                .toList();
    }

    private static Source source(int side, List<Position> places, SplittableRandom random) {
        Position centre = new Position(side, random.nextDouble(-0.6, 0.6), random.nextDouble(-0.3, 0.4));
        // The angle, in radians, over which it falls to 1/e. Fibres lie at all angles, so the fall is uneven.
        double reach = random.nextDouble(0.25, 0.8);
        double unevenness = random.nextDouble(0.5);
        double[] pattern = places.stream()
                .mapToDouble(place -> StrictMath.exp(-StrictMath.acos(place.cosine(centre)) / reach)
                        * (1 + unevenness * Draws.gaussian(random)))
                .toArray();
        return new Source(side, pattern, random.nextDouble(14, 25), DrawnArtefact.between(45, 200, random));
    }
}
