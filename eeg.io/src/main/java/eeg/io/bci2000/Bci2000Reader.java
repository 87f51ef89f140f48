package eeg.io.bci2000;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.MappedBytes;
import eeg.io.common.Numbers;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordCount;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.Samples;
import eeg.io.common.StoredChannel;
import eeg.io.common.StridedSamples;
import eeg.io.common.TriggerChannel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The data files of BCI2000 (Schalk et al., IEEE TBME 51(6), 2004), versions 1.0 and 1.1. A text header is followed by
 * the samples, each with all its channels and then the states of the task.
 */
public final class Bci2000Reader implements RecordingReader {
    @Override
    public String id() {
        return "bci2000";
    }

    @Override
    public String summary() {
        return "BCI2000 (.dat), with events from StimulusCode, TargetCode or any other state";
    }

    @Override
    public Match match(Path file, byte[] head) {
        return Bytes.spell(head, 0, "BCI2000V=") || Bytes.spell(head, 0, "HeaderLen=") ? Match.CONTENT : Match.NO;
    }

    @Override
    public Recording read(Path file, ReadOptions options) throws IOException {
        MappedBytes bytes = MappedBytes.of(file);
        Header header = Header.read(bytes);
        RecordingBuilder builder = new RecordingBuilder(file, options);
        double rate = builder.statedRate(hertz(header.value("SamplingRate")));
        int length = RecordCount.whole(builder, bytes.size() - header.bytes(), header.frame(), 0, "sample");
        Samples samples = new StridedSamples(bytes, channels(header, builder), header.frame(), Integer.MAX_VALUE, 0);
        List<SampleSpan> whole = List.of(new SampleSpan(0, length, 0));
        StateEvents states = new StateEvents(bytes, header, length, rate);
        Optional<String> marker = ReadOption.MARKER.in(options);
        Optional<Header.State> chosen = marker.flatMap(header::state);
        if (chosen.isPresent()) {
            states.of(chosen.get()).forEach(builder::add);
        } else {
            marker.ifPresentOrElse(name -> checkChannel(name, header, builder), () -> states.addCues(builder));
            TriggerChannel.readIfAny(builder, samples, whole, rate);
        }
        if (header.type().isFloat()) {
            builder.skipMissing(samples, length);
        }
        return builder.build(samples, rate, whole);
    }

    private static void checkChannel(String name, Header header, RecordingBuilder builder) {
        if (builder.channelList().names().stream().noneMatch(name::equalsIgnoreCase)) {
            List<String> states =
                    header.states().stream().map(Header.State::name).toList();
            throw new InputException("there is no state or channel " + Faults.quote(name) + " to take markers from."
                    + Text.suggestion(name, states) + " The states are " + Text.list(states) + ".");
        }
    }

    /** A physical value is (stored - SourceChOffset) * SourceChGain, in microvolts unless the gain has a unit. */
    private static List<StoredChannel> channels(Header header, RecordingBuilder builder) {
        List<String> names = header.list("ChannelNames");
        List<String> gains = header.list("SourceChGain");
        List<String> offsets = header.list("SourceChOffset");
        List<StoredChannel> columns = new ArrayList<>();
        for (int c = 0; c < header.channels(); c++) {
            boolean calibrated = c < gains.size() && !gains.get(c).equals("auto");
            String gainText = calibrated ? gains.get(c) : "1";
            String unit = unitOf(gainText);
            double gain = Numbers.required(gainText.substring(0, gainText.length() - unit.length()), "a gain");
            double offset = c < offsets.size() && !offsets.get(c).equals("auto")
                    ? Numbers.required(offsets.get(c), "an offset")
                    : 0;
            StoredChannel column = new StoredChannel(
                    header.bytes() + (long) c * header.type().bytes(), 1, header.type(), gain, -offset * gain);
            if (gain != 0 && !column.isUsable()) {
                throw Faults.damaged("channel " + (c + 1) + " has the gain " + gain + " and the offset " + offset);
            }
            columns.add(column);
            builder.channelList()
                    .add(
                            c < names.size() ? names.get(c) : "",
                            calibrated && unit.isEmpty() ? Channel.MICROVOLTS : unit);
        }
        return columns;
    }

    /** What follows the digits of a quantity, as the muV of 0.1muV. */
    private static String unitOf(String quantity) {
        int from = quantity.length();
        while (from > 0 && !Character.isDigit(quantity.charAt(from - 1)) && quantity.charAt(from - 1) != '.') {
            from--;
        }
        return quantity.substring(from);
    }

    private static double hertz(String quantity) {
        String unit = unitOf(quantity);
        double number = Numbers.required(quantity.substring(0, quantity.length() - unit.length()), "SamplingRate");
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "", "hz" -> number;
            case "khz" -> 1000 * number;
            default -> throw Faults.damaged("SamplingRate is " + Faults.quote(quantity) + ", which is not in Hz");
        };
    }
}
