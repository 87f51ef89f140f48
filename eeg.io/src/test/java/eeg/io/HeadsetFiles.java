package eeg.io;

import static eeg.io.Wave.cells;
import static eeg.io.Wave.rows;
import static eeg.io.Wave.unixTime;

/** The exports of headsets' software. Each has the marker 7 at sample 50. */
final class HeadsetFiles {
    private HeadsetFiles() {}

    private static int marker(int sample) {
        return sample == 50 ? 7 : 0;
    }

    /** A Cyton at 250 Hz that lost samples 20 to 29, and is stamped five samples at a time. */
    static String openBci(int samples) {
        return "%OpenBCI Raw EEG Data\n%Number of channels = 2\n%Sample Rate = 250 Hz\n"
                + "Sample Index, EXG Channel 0, EXG Channel 1, Accel Channel 0, Other, Timestamp, Other\n"
                + rows(
                        samples,
                        i -> i / 10 == 2
                                ? ""
                                : i % 256 + cells(3, i) + ",192," + unixTime((i - i % 5) / 250.0) + "," + marker(i));
    }

    /** The columns between EEG and time are an accelerometer and zeros. */
    static String brainFlow(int samples, int eeg, int timeColumn, int rate) {
        return rows(
                        samples,
                        i -> i % 256 + cells(eeg, i) + (",0.0" + i / 20) + ",0.0".repeat(timeColumn - eeg - 2) + ","
                                + unixTime((double) (i - i % 4) / rate) + "," + marker(i) + ".000")
                .replace(',', '\t');
    }

    static String emotivPro(int samples) {
        return "title:a, headset type:INSIGHT, sampling rate:mot_64;eeg_128;pow_8, samples:" + samples + "\n"
                + "Timestamp,EEG.Counter,EEG.Interpolated,EEG.AF3,EEG.Pz,EEG.RawCq,MarkerIndex,MarkerType,MarkerValueInt,"
                + "EEG.MarkerHardware,CQ.AF3,POW.AF3.Theta\n"
                + rows(
                        samples,
                        i -> unixTime(i / 128.0) + "," + i % 128 + ",0" + cells(3, i) + (i == 50 ? ",1,1,7" : ",,,")
                                + ",0,4," + (i % 16 == 0 ? "1.5" : ""));
    }

    static String testBench(int samples) {
        return "title:a, recorded:05.03.24 10.15.00, sampling:128, subject:b, "
                + "labels:COUNTER INTERPOLATED AF3 O1 RAW_CQ GYROX MARKER, chan:7, units:emotiv\n"
                + rows(samples, i -> i % 129 + ",0" + cells(4, i) + "," + marker(i));
    }

    /** The headband runs a little fast. */
    static String museLsl(int samples) {
        return "timestamps,TP9,AF7,AF8,TP10,Right AUX,Marker0,Marker1\n"
                + rows(samples, i -> unixTime(i / 256.1) + cells(5, i) + "," + marker(i) + ",0");
    }

    /** A second code shares the row, and has a date and a duration of its own. */
    static String openVibe(int samples) {
        return "Time:200Hz,Epoch,C3,C4,Event Id,Event Date,Event Duration\n"
                + rows(
                        samples,
                        i -> i / 200.0 + "," + i / 32 + cells(2, i) + (i == 50 ? ",7:786,0.25:0.375,0:1.5" : ",,,"));
    }
}
