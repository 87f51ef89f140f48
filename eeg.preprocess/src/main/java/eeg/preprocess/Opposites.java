package eeg.preprocess;

import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds, by their names, the class and the channel that a mirror shows in place of each. */
final class Opposites {
    /** A word of its own, as in "left_hand" and "imagineLeft", but not in "cleft" or "upright". */
    private static final Pattern SIDE = Pattern.compile(
            "(?<![A-Za-z])(?i:left|right)(?![a-z])|(?<=[a-z])(?:Left|Right)(?![a-z])|(?i:^(?:left|right)(?=hand|fist|arm|foot|leg))");

    private static final Pattern COPY = Pattern.compile("(.*)(" + Delay.LAG + "\\d+)");

    /** Far less than the distance of any two electrodes, on a head of radius 1. */
    private static final double SAME_PLACE = 1e-6;

    /** A few channels may have lost their partner, to a bad electrode. They then stand for themselves. */
    private static final double LEAST_PAIRED = 0.75;

    private Opposites() {}

    /** The opposite of each class, if some have one. A class with no side, such as "rest", is its own. */
    static Optional<int[]> ofClasses(List<String> classes) {
        List<String> names =
                classes.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        int[] opposites = new int[names.size()];
        for (int c = 0; c < opposites.length; c++) {
            String swapped = SIDE.matcher(classes.get(c))
                    .replaceAll(side -> side.group().equalsIgnoreCase("left") ? "right" : "left");
            opposites[c] = names.indexOf(swapped.toLowerCase(Locale.ROOT));
        }
        return Optional.of(opposites).filter(Opposites::isSwap);
    }

    /** The opposite of each channel, if most have one. A channel on the midline is its own. */
    static Optional<int[]> ofChannels(Layout layout) {
        List<Optional<Site>> sites = layout.channels().stream()
                .map(channel -> Site.of(channel, layout))
                .toList();
        int[] opposites = new int[sites.size()];
        int paired = 0;
        for (int c = 0; c < opposites.length; c++) {
            Optional<Site> own = sites.get(c);
            OptionalInt other = IntStream.range(0, sites.size())
                    .filter(i -> own.isPresent()
                            && sites.get(i).filter(own.get()::faces).isPresent())
                    .findFirst();
            opposites[c] = other.orElse(c);
            paired += other.isPresent() ? 1 : 0;
        }
        return paired >= LEAST_PAIRED * opposites.length
                ? Optional.of(opposites).filter(Opposites::isSwap)
                : Optional.empty();
    }

    /** Whether something moves, and everything comes back when it is done twice. */
    private static boolean isSwap(int[] to) {
        return IntStream.range(0, to.length).allMatch(i -> to[i] >= 0 && to[to[i]] == i)
                && IntStream.range(0, to.length).anyMatch(i -> to[i] != i);
    }

    /** An electrode's place by its name, and which of {@link Delay}'s copies this is. */
    private record Site(Position place, String copy) {
        static Optional<Site> of(Channel channel, Layout layout) {
            Matcher parts = COPY.matcher(channel.name());
            String name = parts.matches() ? parts.group(1) : channel.name();
            String copy = parts.matches() ? parts.group(2) : "";
            return Electrodes.standard(name)
                    .filter(place -> !Electrodes.isNumbered(Channel.eeg(name), layout))
                    .map(place -> new Site(place, copy));
        }

        boolean faces(Site other) {
            double apart = Math.abs(place.x() + other.place.x())
                    + Math.abs(place.y() - other.place.y())
                    + Math.abs(place.z() - other.place.z());
            return copy.equals(other.copy) && apart < SAME_PLACE;
        }
    }
}
