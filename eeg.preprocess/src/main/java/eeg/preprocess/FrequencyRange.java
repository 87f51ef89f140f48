package eeg.preprocess;

import eeg.api.data.Text;
import java.util.Arrays;
import java.util.Optional;

/** The frequencies from {@code low} up to but not including {@code high}, in Hz. */
record FrequencyRange(double low, double high) {
    /** Reads "8-13", or gives nothing if the text is not such a range. */
    static Optional<FrequencyRange> parse(String text) {
        String[] edges = text.split("-", -1);
        if (edges.length != 2
                || !Arrays.stream(edges).allMatch(edge -> edge.strip().matches("\\d{1,6}(\\.\\d+)?"))) {
            return Optional.empty();
        }
        FrequencyRange range = new FrequencyRange(Double.parseDouble(edges[0]), Double.parseDouble(edges[1]));
        return range.low < range.high ? Optional.of(range) : Optional.empty();
    }

    @Override
    public String toString() {
        return Text.number(Math.rint(low * 100) / 100) + "-" + Text.number(Math.rint(high * 100) / 100) + " Hz";
    }
}
