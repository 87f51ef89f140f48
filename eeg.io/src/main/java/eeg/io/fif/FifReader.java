package eeg.io.fif;

import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The Functional Imaging File format of Neuromag, in which MNE saves continuous recordings and epochs. */
public final class FifReader implements RecordingReader {
    private static final int AVERAGES_BLOCK = 104;

    @Override
    public String id() {
        return "fif";
    }

    @Override
    public String summary() {
        return "FIF of MNE (.fif, .fif.gz): raw with annotations or its -eve.fif, epochs, and split files";
    }

    /** Side files and later parts are no runs of a folder. They are possible, so that naming one is explained. */
    @Override
    public Match match(Path file, byte[] head) {
        if (!FifFile.startsLikeOne(head) && !isNamedLikeOne(file)) {
            return Match.NO;
        }
        if (FifNames.isSideFile(file) || SplitFile.firstPart(file).isPresent()) {
            return Match.POSSIBLE;
        }
        return FifFile.startsLikeOne(head) ? Match.CONTENT : Match.NAME;
    }

    /** MNE numbers the later parts of run.fif.gz as run.fif-1.gz. */
    public static boolean isNamedLikeOne(Path file) {
        String name = FileNames.name(file).toLowerCase(Locale.ROOT);
        return name.endsWith(".fif") || (name.endsWith(".gz") && name.contains(".fif"));
    }

    @Override
    public List<Path> sideFiles(Path file, ReadOptions options) throws IOException {
        List<Path> files = new ArrayList<>();
        SplitFile.parts(file).stream().skip(1).forEach(part -> files.add(part.path()));
        FifNames.events(file).ifPresent(files::add);
        return files;
    }

    @Override
    public Recording read(Path file, ReadOptions options) throws IOException {
        Optional<Path> start = SplitFile.firstPart(file);
        if (start.isPresent()) {
            throw new InputException("this is a part of the recording " + start.get() + ". Name that file alone.");
        }
        List<FifFile> parts = SplitFile.parts(file);
        FifFile first = parts.get(0);
        if (RawBuffers.block(first).isPresent()) {
            return new FifRaw(parts, options).read();
        } else if (FifEpochs.block(first).isPresent()) {
            return FifEpochs.read(parts, options);
        } else if (!first.whole() || first.root().children().isEmpty()) {
            throw Faults.cut("inside its header");
        } else if (first.root().block(AVERAGES_BLOCK).isPresent()) {
            throw new InputException("it holds averages, not single trials. Save the epochs or the raw recording.");
        } else if (first.root()
                .block(FifEvents.LIST_BLOCK, FifEvents.ANNOTATIONS_BLOCK)
                .isPresent()) {
            throw new InputException("it holds events but no signal. Name its recording: NAME-eve.fif is found "
                    + "beside NAME_raw.fif, and --events gives any other.");
        }
        throw new InputException("this FIF file holds neither a raw recording nor epochs. Name one that does.");
    }
}
