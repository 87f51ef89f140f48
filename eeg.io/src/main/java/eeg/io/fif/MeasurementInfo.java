package eeg.io.fif;

import eeg.api.data.Channel;
import eeg.api.data.Text;
import eeg.io.common.Bytes;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a FIF file says of its measurement: the rate, the channels and what was done to them. MNE calls it info. */
record MeasurementInfo(Block block, double rate, List<Sensor> sensors) {
    private static final int INFO_BLOCK = 101;
    private static final int LONG_CHANNEL_BLOCK = 113;
    private static final int PROJECTION_BLOCK = 314;
    private static final int BAD_CHANNELS_BLOCK = 359;
    private static final int CHANNEL_COUNT = 200;
    private static final int RATE = 201;
    private static final int CHANNEL = 203;
    private static final int LONG_NAME = 258;
    private static final int CHANNEL_NAMES = 3507;
    private static final int PROJECTION_APPLIED = 3560;

    /** A channel, as a structure of 96 bytes describes it. That has room for 15 letters; longer names stand apart. */
    record Sensor(String name, String shortName, Tag fields) {
        private static final int STIMULUS = 3;
        private static final int VOLT = 107;

        static Sensor of(Tag fields, Optional<String> longName) {
            if (fields.bytes() != 96) {
                throw Faults.damaged("a channel is described in " + fields.bytes() + " bytes");
            }
            String name = Bytes.text(fields.file().bytes(fields.start() + 80, 16), 0, 16);
            Sensor sensor = new Sensor(longName.orElse(name), name, fields);
            if (!(Math.abs(sensor.range() * sensor.calibration()) + Math.abs(sensor.calibration()) < 1e15)) {
                throw Faults.damaged("the channel " + Faults.quote(name) + " has no usable calibration");
            }
            return sensor;
        }

        private int kind() {
            return (int) fields.number(SampleType.INT32, 8);
        }

        double range() {
            return fields.number(SampleType.FLOAT32, 12);
        }

        double calibration() {
            return fields.number(SampleType.FLOAT32, 16);
        }

        /** Metres to the right (0), to the front (1) or up (2). */
        double position(int axis) {
            return fields.number(SampleType.FLOAT32, 24 + 4L * axis);
        }

        String unit() {
            return switch ((int) fields.number(SampleType.INT32, 72)) {
                case VOLT -> "V";
                case 112 -> "T";
                case 201 -> "T/m";
                default -> "";
            };
        }

        boolean isStimulus() {
            return kind() == STIMULUS;
        }

        Channel.Type type() {
            return switch (kind()) {
                // Scalp, depth and cortical electrodes. Converters call every channel EEG, so the name counts too.
                case 2, 802, 803, 902 -> ChannelTypes.of(name, unit());
                case STIMULUS -> Channel.Type.STATUS;
                case 202 -> Channel.Type.EOG;
                case 302 -> Channel.Type.EMG;
                case 402 -> Channel.Type.ECG;
                default -> Channel.Type.OTHER;
            };
        }
    }

    static MeasurementInfo of(FifFile file) {
        Block info =
                file.root().block(INFO_BLOCK).orElseThrow(() -> Faults.damaged("it does not describe its measurement"));
        int count = Limits.CHANNELS.check(
                info.required(CHANNEL_COUNT, "the number of channels").integer());
        List<Tag> fields = info.tags(CHANNEL);
        List<Block> extended = info.blocks(LONG_CHANNEL_BLOCK);
        if (count == 0 || fields.size() != count || (!extended.isEmpty() && extended.size() != count)) {
            throw Faults.damaged("it claims " + Text.count(count, "channel") + " and describes " + fields.size());
        }
        List<Sensor> sensors = new ArrayList<>();
        for (int c = 0; c < count; c++) {
            Optional<Tag> longName =
                    extended.isEmpty() ? Optional.empty() : extended.get(c).tag(LONG_NAME);
            sensors.add(Sensor.of(fields.get(c), longName.map(Tag::text)));
        }
        return new MeasurementInfo(
                info, info.required(RATE, "the sampling rate").number(), sensors);
    }

    List<String> names() {
        return sensors.stream().map(Sensor::name).toList();
    }

    /** Adds the channels to a recording, and notes the projections that MNE would apply. */
    void describe(FifFile file, RecordingBuilder builder) {
        Set<String> bad = new HashSet<>();
        for (Block list : file.root().blocks(BAD_CHANNELS_BLOCK)) {
            list.tag(CHANNEL_NAMES).ifPresent(names -> bad.addAll(names.texts()));
        }
        for (Sensor sensor : sensors) {
            builder.channelList().add(sensor.name(), sensor.unit(), sensor.type());
            if (sensor.type() == Channel.Type.EEG) {
                builder.channelList().place(sensor.position(0), sensor.position(1), sensor.position(2));
            }
            if (bad.contains(sensor.name()) || bad.contains(sensor.shortName())) {
                builder.channelList().markBad(builder.channelList().size() - 1);
            }
        }
        long waiting = block.blocks(PROJECTION_BLOCK).stream()
                .filter(item -> item.tag(PROJECTION_APPLIED).map(Tag::integer).orElse(0) == 0)
                .count();
        if (waiting > 0) {
            builder.note("the samples are read without the file's " + Text.count(waiting, "inactive projection")
                    + " (SSP or average reference). To use them, call apply_proj() in MNE before saving");
        }
    }
}
