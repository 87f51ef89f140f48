package eeg.io.common;

import eeg.api.data.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a channel measures, judged by the words of its name and by its unit. {@link ChannelContent} judges its samples. */
public final class ChannelTypes {
    /** Words that tell the type wherever they stand in a name. */
    private static final Set<String> EYES =
            setOf("eye eyes loc roc heo veo heol heor veou veol veod vpva vnvb hpho hnhr "
                    + "lhe rhe lve rve uve blink blinks ocular oculo oculogram canthus");

    private static final Set<String> MUSCLES =
            setOf("chin mentalis submental masseter tibialis leg legs muscle orbocc");
    private static final Set<String> HEART = setOf("heart cardiac cardio");
    private static final Set<String> MEASURES = setOf("aux acc accx accy accz mot motion quaternion imu "
            + "cq eq hsi quality contact impedance impedances imp resistance rssi battery batt cms drl "
            + "counter count cnt packet package seq sequence time timestamp timestamps stamp interpolated "
            + "pow power psd delta theta alpha beta gamma attention meditation rate gaze pupil ppg gsr eda");

    /** These also do so inside a word, where capitals do not set them apart. */
    private static final Set<String> STEMS = setOf("accel gyro battery counter timestamp quality rawcq headband");

    /** Words that tell the type at the start of a name, where no electrode's name has them. */
    private static final Set<String> EYES_FIRST = setOf("lo so io he ve");

    private static final Set<String> MEASURES_FIRST =
            setOf("misc other pol dc ergo erg pleth plet pulse sao spo hr hrv "
                    + "bpm temp temperature airflow flow snore thorax thor chest abdomen abdo abd light sound audio mic photic photo "
                    + "photodiode index idx sample samples serial frame analog mag validation trial epoch run session subject "
                    + "block id pm func ax ay az gx gy gz mx my mz roll pitch yaw head not unused");

    /** Words that tell the type at either end of a name. */
    private static final Set<String> STATUS =
            setOf("status trigger triggers trig trg dtrig sti stim stimulus marker markers "
                    + "mark mkr mrk mkidx cue cues event events dig digital sync ttl label labels class target");

    private static final Set<String> STATED_OTHER =
            setOf("ref eyegaze gaze pupil sysclock adc dac meg fid bio mocap nirs");

    private static final Pattern AXIS = Pattern.compile("(?i)[xyz](_dir)?");

    private ChannelTypes() {}

    private static Set<String> setOf(String words) {
        return Set.of(words.split(" "));
    }

    /** A channel is EEG unless its name or its unit says otherwise. */
    public static Channel.Type of(String name, String unit) {
        List<String> words = parts(name);
        String first = words.isEmpty() ? "" : words.get(0);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        for (String word : words(name)) {
            if (word.contains("eog")) {
                return Channel.Type.EOG;
            } else if (word.contains("emg")) {
                return Channel.Type.EMG;
            } else if (word.contains("ecg") || word.contains("ekg")) {
                return Channel.Type.ECG;
            }
        }
        if (STATUS.contains(first) || STATUS.contains(last) || first.startsWith("marker")) {
            return Channel.Type.STATUS;
        } else if (words.stream().anyMatch(ChannelTypes::isMeasure)) {
            return Channel.Type.OTHER;
        } else if (EYES_FIRST.contains(first) || words.stream().anyMatch(EYES::contains) || isSleepEog(name)) {
            return Channel.Type.EOG;
        } else if (words.stream().anyMatch(MUSCLES::contains)) {
            return Channel.Type.EMG;
        } else if (words.stream().anyMatch(HEART::contains)) {
            return Channel.Type.ECG;
        }
        boolean voltage = Units.isBlank(unit) || Units.microvolts(unit).isPresent();
        return !voltage || isSensor(first, name.strip()) ? Channel.Type.OTHER : Channel.Type.EEG;
    }

    /** The type of a channel for which the file also states one. Writers call everything EEG, so that proves nothing. */
    public static Channel.Type of(String name, String unit, String stated) {
        Channel.Type type =
                STATED_OTHER.contains(stated.strip().toLowerCase(Locale.ROOT)) ? Channel.Type.OTHER : of(stated, "");
        return type == Channel.Type.EEG ? of(name, unit) : type;
    }

    /** Sleep labs call the eye electrodes E1 and E2 against a mastoid. Alone, E1 is EEG of a geodesic net. */
    private static boolean isSleepEog(String name) {
        String text = name.strip().toLowerCase(Locale.ROOT);
        return (text.startsWith("e1") || text.startsWith("e2")) && text.matches("e[12]\\W{1,3}[ma][12]");
    }

    private static boolean isSensor(String first, String name) {
        // BioSemi's EXG1 to EXG8 are loose electrodes, whereas OpenBCI calls its EEG "EXG Channel 0".
        return MEASURES_FIRST.contains(first)
                || AXIS.matcher(name).matches()
                || (first.equals("exg") && name.length() == 4)
                || first.startsWith("magnet")
                || first.startsWith("resp");
    }

    private static boolean isMeasure(String word) {
        return MEASURES.contains(word) || STEMS.stream().anyMatch(word::contains);
    }

    /** The words of a name, also those run together as in "RawCq", without an "EEG" in front. */
    private static List<String> parts(String name) {
        StringBuilder spaced = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            // Two letters ahead of a capital are an electrode's, as in "FpZ" and "AFz".
            if (i > 2 && Character.isUpperCase(name.charAt(i)) && Character.isLowerCase(name.charAt(i - 1))) {
                spaced.append(' ');
            }
            spaced.append(name.charAt(i));
        }
        List<String> words = words(spaced.toString());
        return words.size() > 1 && words.get(0).equals("eeg") ? words.subList(1, words.size()) : words;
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
