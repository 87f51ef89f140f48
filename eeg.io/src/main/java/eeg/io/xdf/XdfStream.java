package eeg.io.xdf;

import eeg.api.data.Channel;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import eeg.io.common.SampleType;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One stream of an XDF file: what its header says, and where its samples are. */
final class XdfStream {
    /** The samples of one chunk, from a byte up to another. */
    record Chunk(long start, long end, long samples) {}

    private static final String CHANNEL = "/info/desc/channels/channel";

    private final long id;
    private final Map<String, String> info = new HashMap<>();
    private final List<Map<String, String>> channels = new ArrayList<>();
    private final List<Chunk> chunks = new ArrayList<>();
    private final ClockOffsets offsets = new ClockOffsets();
    private boolean sporadic;

    XdfStream(long id, String xml) {
        this.id = id;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            if (xml.contains("<!DOCTYPE")) {
                throw new XMLStreamException("it declares a document type");
            }
            parse(factory.createXMLStreamReader(
                    new StringReader(xml.replace("\0", "").strip())));
        } catch (XMLStreamException e) {
            throw Faults.damaged("the header of stream " + id + " is not plain, well-formed XML");
        }
    }

    private void parse(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder path = new StringBuilder();
        StringBuilder text = new StringBuilder();
        while (xml.hasNext()) {
            int token = xml.next();
            if (token == XMLStreamConstants.START_ELEMENT) {
                path.append('/').append(xml.getLocalName());
                text.setLength(0);
                if (CHANNEL.contentEquals(path)) {
                    channels.add(new HashMap<>());
                    Limits.CHANNELS.check(channels.size());
                }
            } else if (token == XMLStreamConstants.END_ELEMENT) {
                path.setLength(path.lastIndexOf("/"));
                if ("/info".contentEquals(path) || CHANNEL.contentEquals(path)) {
                    (CHANNEL.contentEquals(path) ? channels.get(channels.size() - 1) : info)
                            .put(xml.getLocalName(), text.toString().strip());
                }
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
    }

    long id() {
        return id;
    }

    String get(String field) {
        return info.getOrDefault(field, "");
    }

    /** A field of a channel's description, if the header describes all channels. */
    String get(int channel, String field) {
        return channels.size() == width() ? channels.get(channel).getOrDefault(field, "") : "";
    }

    int width() {
        return Limits.CHANNELS.check(Numbers.whole(get("channel_count"), "the channel count of " + this));
    }

    double rate() {
        return Numbers.required(get("nominal_srate"), "the rate of " + this);
    }

    /** How its numbers are stored; nothing for a stream of texts. */
    Optional<SampleType> type() {
        return switch (get("channel_format")) {
            case "string" -> Optional.empty();
            case "int8" -> Optional.of(SampleType.INT8);
            case "int16" -> Optional.of(SampleType.INT16);
            case "int32" -> Optional.of(SampleType.INT32);
            case "int64" -> Optional.of(SampleType.INT64);
            case "float32" -> Optional.of(SampleType.FLOAT32);
            case "double64" -> Optional.of(SampleType.FLOAT64);
            default -> throw Faults.damaged(this + " has the unknown format " + Faults.quote(get("channel_format")));
        };
    }

    /** Whether the header describes some channels, but not as many as there are. */
    boolean isMisdescribed() {
        return !channels.isEmpty() && channels.size() != width();
    }

    /** Whether it has single numbers of no known kind at a stated rate, which only its stamps tell from a signal. */
    boolean mayBeMarkers() {
        return !isMarkers()
                && width() == 1
                && ChannelTypes.of(get("type"), "") == Channel.Type.EEG
                && !get("type").equalsIgnoreCase("EEG");
    }

    void takeForMarkers() {
        sporadic = true;
    }

    /** Texts are markers, and so is a stream whose type or name says so. So are single numbers of no known kind and no rate. */
    boolean isMarkers() {
        Channel.Type kind = ChannelTypes.of(get("type"), "");
        boolean named = ChannelTypes.of(get("name"), "") == Channel.Type.STATUS;
        boolean unknown = kind == Channel.Type.EEG && !get("type").equalsIgnoreCase("EEG");
        return sporadic
                || type().isEmpty()
                || kind == Channel.Type.STATUS
                || (unknown && named)
                || (kind == Channel.Type.EEG && width() == 1 && rate() == 0);
    }

    List<Chunk> chunks() {
        return chunks;
    }

    long samples() {
        return chunks.stream().mapToLong(Chunk::samples).sum();
    }

    ClockOffsets offsets() {
        return offsets;
    }

    @Override
    public String toString() {
        return Faults.quote(get("name")) + " (stream " + id + ", " + get("type") + ")";
    }
}
