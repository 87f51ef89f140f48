package eeg.io.fif;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.io.common.Faults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The clock on which MNE counts events. It starts with the acquisition, and so ahead of the first sample of a recording
 * that was cropped.
 *
 * @param firstSample the tick of the recording's first sample, which MNE calls first_samp
 * @param date of the first tick, in seconds since 1970
 */
public record FifClock(long firstSample, double rate, Optional<Double> date) {
    /** The clock of a recording. In any other format than FIF, it starts at the first sample. */
    public static FifClock of(Path run, double rate) throws IOException {
        if (FifReader.isNamedLikeOne(run)) {
            FifFile file = FifFile.read(run);
            if (RawBuffers.block(file).isPresent()) {
                return of(file, new RawBuffers(List.of(file)));
            }
        }
        return new FifClock(0, rate, Optional.empty());
    }

    static FifClock of(FifFile file, RawBuffers buffers) {
        MeasurementInfo info = MeasurementInfo.of(file);
        return new FifClock(buffers.firstSample(), info.rate(), FifEvents.date(info.block()));
    }

    /** The seconds from the start of the acquisition to the first sample. */
    public double firstTime() {
        return firstSample / rate;
    }

    /** The events of a FIF file of events or annotations, in seconds from the recording's first sample. */
    public List<Event> eventsIn(Path path, Consumer<String> notes) throws IOException {
        FifFile file = FifFile.read(path);
        if (!file.whole()) {
            throw Faults.cut("inside its events");
        }
        Optional<Block> list = file.root().block(FifEvents.LIST_BLOCK);
        if (list.isPresent()) {
            return FifEvents.listed(list.get(), firstSample, rate);
        }
        Block annotations = file.root()
                .block(FifEvents.ANNOTATIONS_BLOCK)
                .orElseThrow(() -> new InputException("it holds no events. Write them with mne.write_events."));
        if (firstSample != 0 && FifEvents.date(annotations).isEmpty()) {
            notes.accept("the annotations have no date, so they are taken to count from the first sample, as in MNE. "
                    + "If they were saved from the cropped recording, they are " + Text.number(firstTime())
                    + " s late");
        }
        return FifEvents.annotations(annotations, this, false);
    }
}
