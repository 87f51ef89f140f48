package eeg.io.matlab;

import eeg.api.data.Recording;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.array.ArrayRecording;
import eeg.io.array.Value;
import eeg.io.common.Bytes;
import eeg.io.common.FileNames;
import eeg.io.common.ReadOption;
import eeg.io.common.TrialGroup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** MATLAB files: EEGLAB's, FieldTrip's, those of the BCI competitions, and plain arrays. */
public final class MatReader implements RecordingReader, TrialGroup.Source {
    @Override
    public String id() {
        return "matlab";
    }

    @Override
    public String summary() {
        return "EEGLAB (.set, .fdt) and MATLAB (.mat) v4 to v7.3: FieldTrip, BCI Competition layouts, or arrays";
    }

    @Override
    public Match match(Path file, byte[] head) {
        if (Bytes.spell(head, 0, "MATLAB ") && (Bytes.spell(head, 126, "IM") || Bytes.spell(head, 126, "MI"))) {
            return Match.CONTENT;
        }
        String extension = FileNames.extension(file);
        return extension.equals("mat") || extension.equals("set") ? Match.NAME : Match.NO;
    }

    @Override
    public List<Path> sideFiles(Path file, ReadOptions options) throws IOException {
        // Finding the name may mean unpacking the file, so it is looked for only where there is a data file to find.
        boolean possible = FileNames.extension(file).equals("set")
                && FileNames.entries(FileNames.folder(file)).stream()
                        .anyMatch(other -> Set.of("fdt", "dat").contains(FileNames.extension(other)));
        return !possible
                ? List.of()
                : MatFile.read(
                        file,
                        variables -> Eeglab.find(variables).flatMap(eeg -> Eeglab.dataFile(file, eeg)).stream()
                                .toList());
    }

    @Override
    public Recording read(Path file, ReadOptions options) throws IOException {
        return MatFile.read(file, variables -> {
            if (ReadOption.VARIABLE.in(options).isEmpty()) {
                Optional<Value> eeglab = Eeglab.find(variables);
                if (eeglab.isPresent()) {
                    return Eeglab.read(file, eeglab.get(), options);
                } else if (Competitions.isBerlin(variables)) {
                    return Competitions.berlin(file, variables, options);
                } else if (Competitions.isGraz(variables)) {
                    return Competitions.graz(file, variables, options);
                }
            }
            Map<String, Value> structures = FieldTrip.find(variables, options);
            return structures.isEmpty()
                    ? ArrayRecording.read(file, variables, options)
                    : FieldTrip.read(file, variables, structures, options);
        });
    }

    @Override
    public List<TrialGroup> groups(Path file, ReadOptions options) throws IOException {
        return MatFile.read(
                file,
                variables -> ArrayRecording.mayHaveGroups(variables.names()) && isPlainArrays(variables, options)
                        ? ArrayRecording.groups(file, variables, options)
                        : List.of());
    }

    private static boolean isPlainArrays(Value.Struct variables, ReadOptions options) {
        boolean known = ReadOption.VARIABLE.in(options).isEmpty()
                && (Eeglab.find(variables).isPresent()
                        || Competitions.isBerlin(variables)
                        || Competitions.isGraz(variables));
        return !known && FieldTrip.find(variables, options).isEmpty();
    }
}
