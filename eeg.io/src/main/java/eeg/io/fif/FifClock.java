package eeg.io.fif;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.io.common.Faults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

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
    public List<Event> eventsIn(Path path) throws IOException {
        FifFile file = FifFile.read(path);
        if (!file.whole()) {
            throw Faults.cut("inside its events");
        }
        return file.root()
                .block(FifEvents.LIST_BLOCK)
                .map(block -> FifEvents.listed(block, firstSample, rate))
                .or(() -> file.root()
                        .block(FifEvents.ANNOTATIONS_BLOCK)
                        .map(block -> FifEvents.annotations(block, this, false)))
                .orElseThrow(() -> new InputException("it holds no events. Write them with mne.write_events."));
    }
}
