package eeg.api.data;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The parts of a channel's name, in lower case: "EEG C3-A2" has the prefix eeg, the electrode c3 and the reference a2.
 * A part that the name lacks is empty. A bipolar pair such as "C3-P3" is no single electrode, and stays whole.
 */
record ChannelName(String prefix, String electrode, String reference) {
    /** The {@link #likeness} of two spellings of one channel. */
    static final int SAME = 3;

    private static final Set<String> PREFIXES = Set.of("eeg", "eog", "emg", "ecg", "ekg", "raw");
    private static final Set<String> REFERENCES = Set.of(
            ("ref rf reference ref1 ref2 cref aref avref org g1 g2 cms cpz fcz le re lm cle linked ears linkedears "
                            + "avg av av12 ave avr average ar car a1 a2 a12 aa a1a2 a1+a2 a1+a22 m1 m2 m12 m1m2 m1+m2 m1+m22")
                    .split(" "));
    private static final Map<String, String> RENAMED = Map.of("t3", "t7", "t4", "t8", "t5", "p7", "t6", "p8");
    private static final String SEPARATORS = " -:_./(\u2013";

    static ChannelName of(String name) {
        String text = name.strip().toLowerCase(Locale.ROOT);
        String prefix = "";
        if (text.length() > 4 && isSeparator(text.charAt(3)) && PREFIXES.contains(text.substring(0, 3))) {
            prefix = text.startsWith("raw") ? "eeg" : text.substring(0, 3);
            text = text.substring(4).strip();
        }
        if (text.endsWith("-ref")) {
            return new ChannelName(prefix, withoutDots(text.substring(0, text.length() - 4)), "");
        }
        int end = 0;
        while (end < text.length() && !isSeparator(text.charAt(end))) {
            end++;
        }
        if (end < text.length() && endsLikeAnElectrode(text.substring(0, end))) {
            StringBuilder rest = new StringBuilder();
            text.substring(end).chars().filter(c -> !isSeparator(c) && c != ')').forEach(rest::appendCodePoint);
            if (REFERENCES.contains(rest.toString())) {
                return new ChannelName(prefix, text.substring(0, end), rest.toString());
            }
        }
        return new ChannelName(prefix, withoutDots(text), "");
    }

    private static boolean isSeparator(int c) {
        return SEPARATORS.indexOf(c) >= 0;
    }

    private static boolean endsLikeAnElectrode(String text) {
        return text.length() > 1
                && Character.isLetter(text.charAt(0))
                && "0123456789zh".indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    private static String withoutDots(String text) {
        return text.replace(".", "").strip();
    }

    /** The electrode under today's name: the 10-10 system renamed T3 to T6. */
    String site() {
        return RENAMED.getOrDefault(electrode, electrode);
    }

    /** Whether both names mean one site, and do not give it different types. */
    boolean fits(ChannelName other) {
        return site().equals(other.site())
                && (prefix.isEmpty() || other.prefix.isEmpty() || prefix.equals(other.prefix));
    }

    /** Ranks the names that fit: the same spelling of the electrode counts most, and then the same reference. */
    int likeness(ChannelName other) {
        return (electrode.equals(other.electrode) ? 2 : 0) + (reference.equals(other.reference) ? 1 : 0);
    }
}
