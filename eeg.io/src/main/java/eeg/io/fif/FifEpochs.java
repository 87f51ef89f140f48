package eeg.io.fif;

import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.CutTrials;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleType;
import eeg.io.common.Samples;
import eeg.io.common.StridedSamples;
import java.util.List;
import java.util.Optional;

/** MNE's epochs: one matrix of trials by channels by samples, with an event for each trial. */
final class FifEpochs {
    /** The block of epochs, and the number that it had up to MNE 0.11. */
    private static final int[] EPOCHS_BLOCKS = {373, 122};

    private static final int FIRST_SAMPLE = 208;
    private static final int LAST_SAMPLE = 209;
    private static final int MATRIX = 302;

    /** A matrix ends in its three sizes and their number. */
    private static final int MATRIX_TAIL = 16;

    private FifEpochs() {}

    static Optional<Block> block(FifFile file) {
        return file.root().block(EPOCHS_BLOCKS);
    }

    static Recording read(List<FifFile> parts, ReadOptions options) {
        if (!parts.stream().allMatch(FifFile::whole)) {
            throw Faults.cut("inside its epochs");
        }
        RecordingBuilder builder = new RecordingBuilder(parts.get(0).path(), options);
        MeasurementInfo info = MeasurementInfo.of(parts.get(0));
        info.describe(parts.get(0), builder);
        double rate = builder.statedRate(info.rate());
        CutTrials trials = new CutTrials(builder, rate);
        for (FifFile part : parts) {
            Block epochs = block(part).orElseThrow(() -> Faults.damaged("one of its parts holds no epochs"));
            Block events = part.root()
                    .block(FifEvents.LIST_BLOCK)
                    .orElseThrow(() -> Faults.damaged("its epochs have no events"));
            List<String> labels =
                    FifEvents.listed(events, 0, rate).stream().map(Event::label).toList();
            long first =
                    epochs.required(FIRST_SAMPLE, "the start of its epochs").integer();
            int length = Limits.SAMPLES.check(
                    epochs.required(LAST_SAMPLE, "the end of its epochs").integer() - first + 1);
            Tag matrix = epochs.required(MATRIX, "the samples of its epochs");
            Samples samples = samples(matrix, MeasurementInfo.of(part).sensors(), labels.size(), length);
            trials.add(samples, length, -first, labels, Event.Part.NONE);
        }
        return trials.build();
    }

    /** Unlike raw data, epochs are scaled by the calibration alone, without the range. */
    private static Samples samples(Tag matrix, List<MeasurementInfo.Sensor> sensors, int trials, int length) {
        SampleType type = matrix.sampleType();
        long row = (long) length * type.bytes();
        if ((double) row * sensors.size() * trials != matrix.bytes() - MATRIX_TAIL) {
            throw Faults.damaged(matrix.bytes() + " bytes do not fit " + Text.count(trials, "epoch") + " of "
                    + Text.count(sensors.size(), "channel") + " and " + Text.count(length, "sample"));
        }
        return new StridedSamples(
                        matrix.file(),
                        StridedSamples.columns(matrix.start(), row, type, sensors.size()),
                        type.bytes(),
                        length,
                        row * sensors.size())
                .scaled(c -> sensors.get(c).calibration());
    }
}
