package eeg.io.brainvision;

import eeg.api.data.Event;
import eeg.api.read.ReadOptions;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import eeg.io.common.Numbers;
import eeg.io.time.ClockTime;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A BrainVision marker file. */
public final class Markers {
    static final String NEW_SEGMENT = "New Segment/";

    private Markers() {}

    /** The date of the marker that starts the recording, in seconds since 1970, or NaN. */
    static double start(Path file, ReadOptions options) throws IOException {
        return new Ini(file, options)
                .section("Marker Infos").values().stream()
                        .map(entry -> Ini.fields(entry, 6))
                        .filter(fields ->
                                NEW_SEGMENT.equalsIgnoreCase(fields.get(0) + "/") && Numbers.parse(fields.get(2)) <= 1)
                        .mapToDouble(fields -> ClockTime.parseDigits(fields.get(5)))
                        .findFirst()
                        .orElse(Double.NaN);
    }

    /** The markers, labelled Type/Description. */
    public static List<Event> read(Path file, ReadOptions options, double rate, Consumer<String> notes)
            throws IOException {
        Ini ini = new Ini(file, options);
        if (!ini.has("Marker Infos")) {
            throw Faults.damaged("the marker file " + FileNames.name(file) + " has no [Marker Infos]");
        }
        List<Event> events = new ArrayList<>();
        ini.section("Marker Infos").forEach((key, entry) -> {
            List<String> fields = Ini.fields(entry, 4);
            String place = " of " + Faults.quote(key) + " in " + FileNames.name(file);
            long position = Numbers.whole(fields.get(2), "the position" + place);
            long size = fields.get(3).isEmpty() ? 0 : Numbers.whole(fields.get(3), "the size" + place);
            events.add(Event.of(Math.max(0, position - 1) / rate, size / rate, fields.get(0) + "/" + fields.get(1)));
        });
        ini.text().doubt(events.stream().map(Event::label).toList()).ifPresent(notes);
        return events;
    }
}
