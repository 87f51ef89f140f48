package eeg.cli.option;

import eeg.api.data.InputException;
import eeg.bench.Shard;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --out} and {@code --shard} options. */
public final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 33,
            description = "Write CSV, JSON and report.html here. The same call goes on where it was stopped.")
    @Nullable
    Path folder;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            order = 34,
            description = "Do only the Ith of N parts, into --out. A last call without it reports.")
    @Nullable
    String shard;

    public Optional<Shard> shard() {
        if (shard != null && folder == null) {
            throw new InputException("shards meet in an output folder. Give all the same --out DIR.");
        }
        return shard == null ? Optional.empty() : Optional.of(Shard.parse(shard));
    }

    /** The next call would take the tables of this one for recordings. */
    public void requireOutside(List<Path> inputs) {
        for (Path input : inputs) {
            if (folder != null
                    && Files.isDirectory(input)
                    && folder.toAbsolutePath()
                            .normalize()
                            .startsWith(input.toAbsolutePath().normalize())) {
                throw new InputException(folder + ": it lies in the input folder " + input
                        + ", where its tables would be taken for recordings. Give --out a folder outside.");
            }
        }
    }

    /** The output folder, if one is asked for. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }
}
