package eeg.io.fif;

import eeg.api.data.InputException;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A FIF file holds 2 GB at most. A longer recording is a chain of files, each of which names the next. */
final class SplitFile {
    private static final int REFERENCE_BLOCK = 118;
    private static final int ROLE = 115;
    private static final int FILE_NAME = 118;
    private static final int NEXT_FILE = 2;

    private SplitFile() {}

    /** A file and those that continue it. */
    static List<FifFile> parts(Path first) throws IOException {
        List<FifFile> parts = new ArrayList<>(List.of(FifFile.read(first)));
        for (Optional<Block> next = next(parts.get(0)); next.isPresent(); next = next(parts.get(parts.size() - 1))) {
            String usual = FifNames.part(first, parts.size());
            String stated = next.get().tag(FILE_NAME).map(Tag::text).orElse(usual);
            // The usual name goes first: after a renaming, the stated one may be that of another recording.
            Path path =
                    FileNames.beside(first, usual, stated).orElseThrow(() -> Faults.noSideFile("next part", stated));
            for (FifFile part : parts) {
                if (Files.isSameFile(part.path(), path)) {
                    throw Faults.damaged("its parts name each other in a circle");
                }
            }
            parts.add(continuation(parts.get(0), path));
        }
        return parts;
    }

    private static Optional<Block> next(FifFile file) {
        return file.root().blocks(REFERENCE_BLOCK).stream()
                .filter(reference -> reference.tag(ROLE).map(Tag::integer).orElse(0) == NEXT_FILE)
                .findFirst();
    }

    private static FifFile continuation(FifFile first, Path path) throws IOException {
        MeasurementInfo expected = MeasurementInfo.of(first);
        try {
            FifFile part = FifFile.read(path);
            MeasurementInfo found = MeasurementInfo.of(part);
            if (found.rate() != expected.rate() || !found.names().equals(expected.names())) {
                throw new InputException(
                        "it has other channels or another rate. Put the parts of one recording together.");
            }
            return part;
        } catch (InputException e) {
            throw e.at("its part " + FileNames.name(path));
        }
    }

    /** The first part of the recording that a file continues, if it does. */
    static Optional<Path> firstPart(Path file) {
        return FifNames.possibleFirstPart(file).filter(first -> {
            try {
                return next(FifFile.read(first)).isPresent();
            } catch (IOException | InputException e) {
                // That file's fault is reported when it is read itself.
                return false;
            }
        });
    }
}
