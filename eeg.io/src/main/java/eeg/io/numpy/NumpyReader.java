package eeg.io.numpy;

import eeg.api.data.Recording;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.array.ArrayRecording;
import eeg.io.array.Value;
import eeg.io.common.Bytes;
import eeg.io.common.FileNames;
import eeg.io.common.TrialGroup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** NumPy arrays of trials, or of channels and samples. */
public final class NumpyReader implements RecordingReader, TrialGroup.Source {
    @Override
    public String id() {
        return "numpy";
    }

    @Override
    public String summary() {
        return "NumPy arrays (.npy, .npz) of trials with labels, or of continuous channels";
    }

    @Override
    public Match match(Path file, byte[] head) {
        if (Bytes.spell(head, 0, Npy.MAGIC) || isArchiveOfArrays(head)) {
            return Match.CONTENT;
        }
        String extension = FileNames.extension(file);
        return extension.equals("npy") || extension.equals("npz") ? Match.NAME : Match.NO;
    }

    /** A zip archive starts with the name of its first entry, whose length stands at byte 26. */
    private static boolean isArchiveOfArrays(byte[] head) {
        return head.length > 30 && Bytes.spell(head, 0, "PK\3\4") && Bytes.spell(head, 26 + (head[26] & 0xFF), ".npy");
    }

    @Override
    public Recording read(Path file, ReadOptions options) throws IOException {
        Value.Struct arrays = Npy.read(file);
        Npy.checkPickles(arrays);
        return ArrayRecording.read(file, arrays, options);
    }

    @Override
    public List<TrialGroup> groups(Path file, ReadOptions options) throws IOException {
        return ArrayRecording.mayHaveGroups(Npy.names(file))
                ? ArrayRecording.groups(file, Npy.read(file), options)
                : List.of();
    }
}
