package eeg.io.table;

import eeg.api.data.Channel;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Units;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** The title of a column, split from the unit that may follow it, as in "C3 (uV)". */
record Heading(String name, String unit) {
    private static final Set<String> TIMES = Set.of(
            ("time times timestamp timestamps t seconds sec ms milliseconds millis datetime lsltimestamp lsltime unixtime "
                            + "timehz timems elapsed elapsedtime timeelapsed zeit temps tiempo")
                    .split(" "));
    private static final Set<String> INDICES =
            Set.of("index sample samples sampleindex samplenumber sampleno n no nr row unnamed frame".split(" "));
    private static final Set<String> COUNTERS = Set.of(
            ("counter sample sampleindex samplenumber sampleno samplecount samplecounter packet packetid packetnumber "
                            + "packetcounter package packagenum packagenumber seq sequence")
                    .split(" "));
    private static final Set<String> CLASSES =
            Set.of("label", "labels", "class", "classlabel", "target", "y", "condition", "trialtype");
    private static final Set<String> STATES =
            Set.of("state activity action command direction category movement gesture eyedetection".split(" "));
    private static final Set<String> MARKERS =
            Set.of("annotation", "annotations", "elements", "description", "code", "cue");
    private static final Set<String> DETAILS = Set.of("date", "duration", "time", "timestamp", "onset");
    private static final Map<String, Double> SECONDS = Map.of(
            "s",
            1.0,
            "sec",
            1.0,
            "seconds",
            1.0,
            "ms",
            1e-3,
            "msec",
            1e-3,
            "milliseconds",
            1e-3,
            "us",
            1e-6,
            "\u00b5s",
            1e-6,
            "\u03bcs",
            1e-6,
            "ns",
            1e-9);

    static Heading of(String title) {
        String cell = title.replace('\uFF08', '(').replace('\uFF09', ')');
        int open = Math.max(cell.lastIndexOf('('), cell.lastIndexOf('['));
        boolean bracketed = open > 0 && (cell.endsWith(")") || cell.endsWith("]"));
        int split = bracketed
                ? open
                : Math.max(cell.lastIndexOf('_'), Math.max(cell.lastIndexOf(' '), cell.lastIndexOf('/')));
        String unit = split > 0
                ? cell.substring(split + 1, cell.length() - (bracketed ? 1 : 0)).strip()
                : "";
        return isUnit(unit) ? new Heading(cell.substring(0, split).strip(), unit) : new Heading(cell, "");
    }

    static boolean isUnit(String text) {
        return Units.microvolts(text).isPresent() || SECONDS.containsKey(text.toLowerCase(Locale.ROOT));
    }

    /** The name in small letters, without digits and punctuation. */
    String word() {
        return String.join("", ChannelTypes.words(name));
    }

    /** The seconds in one of this column's units, if it states one. */
    OptionalDouble seconds() {
        String own = Set.of("millis", "timems").contains(word()) ? "ms" : word();
        Double seconds = SECONDS.get(unit.isEmpty() ? own : unit.toLowerCase(Locale.ROOT));
        return seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }

    boolean isTime() {
        // T alone is time, whereas T7 is an electrode.
        return word().equals("t") ? name.length() == 1 : TIMES.contains(word());
    }

    boolean isIndex() {
        return INDICES.contains(word()) && !(word().equals("n") && name.length() > 1);
    }

    /** Whether the column numbers a device's samples or packets, so that a jump in it is a loss. */
    boolean isCounter() {
        return COUNTERS.contains(word());
    }

    /** OpenViBE 1 gives the rate in the first row of a column of its own. */
    boolean isRate() {
        return word().equals("samplingrate") || word().equals("samplerate");
    }

    /** Whether the column tells when a marker came or how long it lasted, rather than what it is. */
    boolean isMarkerDetail() {
        return List.of("event", "marker").stream()
                .anyMatch(noun -> word().startsWith(noun) && DETAILS.contains(word().substring(noun.length())));
    }

    boolean isTrial() {
        return word().equals("trial") || word().equals("epoch");
    }

    boolean isClass() {
        return CLASSES.contains(word()) || isState();
    }

    /** Whether the title may mean the class, so that the column serves where no other has markers. */
    boolean isState() {
        return STATES.contains(word());
    }

    boolean isMarker() {
        return CLASSES.contains(word())
                || MARKERS.contains(word())
                || (ChannelTypes.of(name, "") == Channel.Type.STATUS
                        && !word().startsWith("dig")
                        && !word().startsWith("sync")
                        && !isMarkerDetail());
    }
}
