package eeg.io.common;

import eeg.api.data.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a channel measures, judged by the words of its name and by its unit. */
public final class ChannelTypes {
    private static final Set<String> EYES = Set.of("loc", "roc", "eye", "lo", "so", "io");
    private static final Set<String> STATUS = Set.of(
            "status",
            "trigger",
            "triggers",
            "trig",
            "trg",
            "dtrig",
            "sti",
            "stim",
            "stimulus",
            "marker",
            "markers",
            "mark",
            "event",
            "events",
            "dig",
            "digital",
            "sync",
            "ttl",
            "label",
            "labels",
            "class",
            "target");
    private static final Set<String> OTHER = Set.of(
            "acc",
            "accx",
            "accy",
            "accz",
            "x",
            "y",
            "z",
            "aux",
            "misc",
            "other",
            "pol",
            "dc",
            "ergo",
            "erg",
            "gsr",
            "eda",
            "ppg",
            "pleth",
            "plet",
            "pulse",
            "sao",
            "spo",
            "hr",
            "bpm",
            "temp",
            "temperature",
            "airflow",
            "flow",
            "snore",
            "thorax",
            "abdomen",
            "light",
            "sound",
            "audio",
            "photic",
            "battery",
            "counter",
            "packet",
            "index",
            "sample",
            "time",
            "timestamp",
            "analog",
            "mag",
            "quality",
            "cq",
            "impedance",
            "validation",
            "interpolated",
            "trial",
            "epoch",
            "run",
            "session",
            "subject",
            "block",
            "id");

    private static final Set<String> STATED_OTHER =
            Set.of("ref", "eyegaze", "gaze", "pupil", "sysclock", "adc", "dac", "meg", "fid", "bio", "mocap", "nirs");

    private ChannelTypes() {}

    /** A channel is EEG unless its name or its unit says otherwise. */
    public static Channel.Type of(String name, String unit) {
        List<String> words = words(name);
        for (String word : words) {
            if (word.contains("eog")) {
                return Channel.Type.EOG;
            } else if (word.contains("emg") || word.equals("chin")) {
                return Channel.Type.EMG;
            } else if (word.contains("ecg") || word.contains("ekg")) {
                return Channel.Type.ECG;
            }
        }
        String first = words.isEmpty() ? "" : words.get(0);
        if (STATUS.contains(first) || (!words.isEmpty() && STATUS.contains(words.get(words.size() - 1)))) {
            return Channel.Type.STATUS;
        } else if (EYES.contains(first)) {
            return Channel.Type.EOG;
        }
        boolean voltage = Units.isBlank(unit) || Units.microvolts(unit).isPresent();
        return !voltage || isSensor(first, name) || words.stream().anyMatch(ChannelTypes::isAuxiliary)
                ? Channel.Type.OTHER
                : Channel.Type.EEG;
    }

    /** The type of a channel for which the file also states one. Writers call everything EEG, so that proves nothing. */
    public static Channel.Type of(String name, String unit, String stated) {
        Channel.Type type =
                STATED_OTHER.contains(stated.strip().toLowerCase(Locale.ROOT)) ? Channel.Type.OTHER : of(stated, "");
        return type == Channel.Type.EEG ? of(name, unit) : type;
    }

    private static boolean isSensor(String word, String name) {
        if (word.length() == 1) {
            return OTHER.contains(word) && name.strip().length() == 1;
        }
        // BioSemi's EXG1 to EXG8 are loose electrodes, whereas OpenBCI calls its EEG "EXG Channel 0".
        return OTHER.contains(word)
                || (word.equals("exg") && name.length() == 4)
                || word.startsWith("magnet")
                || word.startsWith("resp");
    }

    private static boolean isAuxiliary(String word) {
        return word.equals("aux") || word.equals("acc") || word.startsWith("accel") || word.startsWith("gyro");
    }

    /** The runs of letters in a name, in lower case. */
    public static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        String text = name.toLowerCase(Locale.ROOT);
        int from = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || !Character.isLetter(text.charAt(i))) {
                if (i > from) {
                    words.add(text.substring(from, i));
                }
                from = i + 1;
            }
        }
        return words;
    }
}
