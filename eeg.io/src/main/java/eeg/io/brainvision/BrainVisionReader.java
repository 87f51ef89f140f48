package eeg.io.brainvision;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.common.ChannelList;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import eeg.io.common.Limits;
import eeg.io.common.MissingSamples;
import eeg.io.common.Numbers;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.StridedSamples;
import eeg.io.common.TriggerChannel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** BrainVision: a header, which names a data file and a marker file beside it. */
public final class BrainVisionReader implements RecordingReader {
    private static final String COMMON = "Common Infos";

    @Override
    public String id() {
        return "brainvision";
    }

    @Override
    public String summary() {
        return "BrainVision (.vhdr), binary or ASCII, with its markers";
    }

    @Override
    public Match match(Path file, byte[] head) {
        // Without their zeros, the first letters are the same in every encoding.
        String start = new String(head, 0, Math.min(head.length, 160), StandardCharsets.ISO_8859_1).replace("\0", "");
        if (start.contains("Brain") && start.contains(" Header File")) {
            return Match.CONTENT;
        }
        return FileNames.extension(file).equals("vhdr") ? Match.NAME : Match.NO;
    }

    @Override
    public List<Path> sideFiles(Path file, ReadOptions options) throws IOException {
        Ini header = new Ini(file, options);
        return Stream.of(named(file, header, "DataFile"), named(file, header, "MarkerFile"))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The file that a key names or else, since people rename the three files together, one named like the header. */
    private static Optional<Path> named(Path file, Ini header, String key) {
        String stem = FileNames.stem(file);
        return header.get(COMMON, key)
                .map(name -> name.replace("$b", stem))
                .flatMap(name ->
                        FileNames.beside(file, name, stem + name.substring(Math.max(0, name.lastIndexOf('.')))));
    }

    @Override
    public Recording read(Path file, ReadOptions options) throws IOException {
        Ini header = new Ini(file, options);
        if (!header.has(COMMON)) {
            throw Faults.notLike("a BrainVision header");
        }
        header.choice(COMMON, "DataType", "TIMEDOMAIN");
        RecordingBuilder builder = new RecordingBuilder(file, options);
        double rate = builder.statedRate(
                1e6 / Numbers.required(header.required(COMMON, "SamplingInterval"), "SamplingInterval"));
        double[] resolutions = channels(header, builder.channelList());
        header.text().doubt(builder.channelList().names()).ifPresent(builder::note);
        String dataName = header.required(COMMON, "DataFile");
        Path dataFile = named(file, header, "DataFile").orElseThrow(() -> Faults.noSideFile("data file", dataName));
        builder.noteIfRenamed(dataName.replace("$b", FileNames.stem(file)), dataFile);
        DataFile data = DataFile.read(dataFile, header, resolutions.length, builder);
        StridedSamples samples = data.grid().scaled(c -> resolutions[c]);
        List<SampleSpan> stretches =
                SampleSpan.between(markers(file, header, options, builder, rate, data.length()), data.length(), rate);
        TriggerChannel.readIfAny(builder, samples, stretches, rate);
        if (samples.columns().get(0).type().isFloat()) {
            builder.skipMissing(samples, data.length());
        } else {
            builder.skipSaturated(
                    samples,
                    data.length(),
                    samples.columns().stream().map(MissingSamples.Rails::of).toList());
        }
        return builder.build(samples, rate, stretches);
    }

    /** Describes the channels and returns their resolutions. The format defines a blank unit as microvolts. */
    private static double[] channels(Ini header, ChannelList channelList) {
        int count =
                Limits.CHANNELS.check(Numbers.whole(header.required(COMMON, "NumberOfChannels"), "NumberOfChannels"));
        if (count == 0 || header.get("Channel Infos", "Ch" + (count + 1)).isPresent()) {
            throw Faults.damaged("NumberOfChannels=" + count + " does not fit the list in [Channel Infos]");
        }
        double[] resolutions = new double[count];
        for (int c = 0; c < count; c++) {
            String key = "Ch" + (c + 1);
            List<String> fields = Ini.fields(header.required("Channel Infos", key), 4);
            resolutions[c] = fields.get(2).isEmpty() ? 1 : Numbers.required(fields.get(2), "the resolution of " + key);
            if (Math.abs(resolutions[c]) > 1e15 || !Double.isNaN(Numbers.parse(fields.get(3)))) {
                throw new InputException("the resolution of " + key + " cannot be right: "
                        + Faults.quote(String.join(",", fields)) + ". Write it with a decimal point, as in 0.5.");
            }
            channelList.add(fields.get(0), fields.get(3).isEmpty() ? Channel.MICROVOLTS : fields.get(3));
            List<String> place = Ini.fields(header.get("Coordinates", key).orElse(""), 3);
            double radius = Numbers.parse(place.get(0));
            double theta = Math.toRadians(Numbers.parse(place.get(1)));
            double phi = Math.toRadians(Numbers.parse(place.get(2)));
            double outwards = radius * Math.sin(theta);
            channelList.place(outwards * Math.cos(phi), outwards * Math.sin(phi), radius * Math.cos(theta));
        }
        return resolutions;
    }

    /** Adds the markers, and returns the samples at which the recording was resumed. */
    private static List<Integer> markers(
            Path file, Ini header, ReadOptions options, RecordingBuilder builder, double rate, int length)
            throws IOException {
        Optional<Path> markerFile = named(file, header, "MarkerFile");
        if (markerFile.isEmpty()) {
            header.get(COMMON, "MarkerFile")
                    .ifPresent(name -> builder.note("THE MARKER FILE IS MISSING: put " + Faults.quote(name)
                            + " beside the header, or give the events with --events"));
            return List.of();
        }
        List<Integer> cuts = new ArrayList<>();
        int outside = 0;
        for (Event marker : Markers.read(markerFile.get(), options, rate, builder::note)) {
            int sample = (int) Math.rint(marker.onset() * rate);
            if (sample >= length) {
                outside++;
                continue;
            }
            builder.add(marker);
            if (marker.label().regionMatches(true, 0, Markers.NEW_SEGMENT, 0, Markers.NEW_SEGMENT.length())) {
                cuts.add(sample);
            }
        }
        builder.startsAt(Markers.start(markerFile.get(), options));
        if (outside > 0) {
            builder.note("left out " + Text.count(outside, "marker") + " beyond the last sample");
        }
        return cuts;
    }
}
