package eeg.preprocess;

import eeg.api.data.Text;

/** Times in messages. */
final class TimeText {
    private TimeText() {}

    /** Such as "0.6 to 0.7 s", to the millisecond. */
    static String span(double start, double end) {
        return Text.number(Math.rint(start * 1000) / 1000) + " to " + Text.number(Math.rint(end * 1000) / 1000) + " s";
    }
}
