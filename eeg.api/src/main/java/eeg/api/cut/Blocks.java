package eeg.api.cut;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Cuts events that last into consecutive windows, each of which is a trial. */
final class Blocks {
    private Blocks() {}

    /** The windows of a run's events, in time order. What is left at the end of an event is not used. */
    static List<TrialEvent> windows(List<TrialEvent> blocks, double seconds, Layout layout, List<Note> notes) {
        if (layout.samples(seconds) < 2) {
            throw new InputException("windows of " + Text.number(seconds) + " s hold under 2 samples at "
                    + Text.number(layout.rate()) + " Hz. Make them longer.");
        }
        List<TrialEvent> windows = new ArrayList<>();
        int tooShort = 0;
        for (TrialEvent block : blocks) {
            // A duration is rounded to samples, so half a sample may be missing.
            long count = (long) ((block.event().duration() + 0.5 / layout.rate()) / seconds);
            tooShort += count < 1 ? 1 : 0;
            for (long i = 0; i < count; i++) {
                windows.add(window(block, i, seconds));
            }
        }
        if (tooShort > 0) {
            notes.add(new Note(
                    blocks.get(0).run().name(),
                    "left out " + Text.count(tooShort, "event") + " shorter than one window"));
        }
        windows.sort(Comparator.comparingDouble(TrialEvent::onset));
        return windows;
    }

    /** The window of an event at a place from 0. */
    static TrialEvent window(TrialEvent block, long place, double seconds) {
        Event whole = block.event();
        Event part = new Event(whole.onset() + place * seconds, seconds, whole.label(), whole.part(), whole.rejected());
        return new TrialEvent(block.run(), part, block.classIndex(), Optional.of(whole));
    }
}
