package eeg.cli.command;

import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.DataSource;
import eeg.cli.print.ProgressBar;
import eeg.cli.print.Terminal;
import eeg.io.fetch.Fetcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Download public recordings, verified and resumable.",
        footer = {
            "  eeg fetch physionet --subjects 1-30 --runs 3,7,11",
            "  eeg fetch physionet --subjects 1 --task imagined-left-right --to data"
        })
final class FetchCommand extends Subcommand {
    @Parameters(paramLabel = "SET", description = "physionet, or a plugin's data set. 'eeg methods' lists them.")
    String set = "";

    @Option(
            names = "--subjects",
            required = true,
            paramLabel = "LIST",
            order = 1,
            description = "Their numbers, as in 1-30,42.")
    String subjects = "";

    @Option(
            names = "--runs",
            paramLabel = "LIST",
            order = 2,
            description = "Their numbers, as in 3,7,11. Without this and --task, all.")
    @Nullable
    String runs;

    @Option(
            names = "--task",
            paramLabel = "NAME",
            order = 3,
            description = "The runs of a task, as in imagined-left-right.")
    @Nullable
    String task;

    @Option(
            names = "--to",
            paramLabel = "DIR",
            order = 4,
            description = "The folder for the subjects' folders (default for physionet: eegmmidb).")
    @Nullable
    Path folder;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            order = 5,
            description = "A mirror to use in place of the data set's own address.")
    @Nullable
    String address;

    @Override
    void run(Registry registry, Terminal terminal) throws IOException {
        DataSource source = source(registry);
        DataSource.Request request = new DataSource.Request(
                numbers("--subjects", subjects),
                runs == null ? List.of() : numbers("--runs", runs),
                Optional.ofNullable(task));
        Path target = folder == null ? Path.of(source.folder()) : folder;
        // Java withholds the login of https_proxy from the proxy unless this is empty.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        List<Fetcher.Placed> files;
        try (ProgressBar bar = new ProgressBar(terminal)) {
            files = Fetcher.of(source, address == null ? source.address().toString() : address)
                    .fetch(request, target, bar);
        }
        long downloaded = files.stream().filter(Fetcher.Placed::downloaded).count();
        terminal.out()
                .println(Text.count(files.size(), "file") + " in " + Terminal.plain(target.toString()) + ": "
                        + downloaded + " downloaded, " + (files.size() - downloaded)
                        + " there already; all checksums match.");
        terminal.warn("cite the data as " + source.citation());
    }

    private DataSource source(Registry registry) {
        List<String> ids = registry.dataSources().stream().map(DataSource::id).toList();
        if (!ids.contains(set)) {
            throw new InputException("there is no data set '" + set + "' to fetch." + Text.suggestion(set, ids)
                    + " Choose from " + Text.list(ids) + ", or add a plugin's jar (--plugins DIR).");
        }
        return registry.dataSources().get(ids.indexOf(set));
    }

    private static List<Integer> numbers(String option, String text) {
        List<Integer> numbers = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            Matcher range = Pattern.compile("(\\d{1,4})(?:-(\\d{1,4}))?").matcher(item.strip());
            int before = numbers.size();
            if (range.matches()) {
                String last = range.group(range.group(2) == null ? 1 : 2);
                IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(last))
                        .forEach(numbers::add);
            }
            if (numbers.size() == before) {
                throw new InputException(option + " takes numbers and rising ranges, as in 1-3,7, not '" + item + "'.");
            }
        }
        return numbers;
    }
}
