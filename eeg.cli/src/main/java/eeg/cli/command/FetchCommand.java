package eeg.cli.command;

import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.cli.print.ProgressBar;
import eeg.cli.print.Terminal;
import eeg.io.PhysioNet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
    @Parameters(paramLabel = "SET", description = "physionet: the EEG Motor Movement/Imagery Dataset.")
    String set = "";

    @Option(
            names = "--subjects",
            required = true,
            paramLabel = "LIST",
            order = 1,
            description = "From 1 to 109, as in 1-30,42.")
    String subjects = "";

    @Option(
            names = "--runs",
            paramLabel = "LIST",
            order = 2,
            description = "From 1 to 14, as in 3,7,11. Without this and --task, all.")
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
            description = "The folder for the subjects' folders (default: eegmmidb).")
    Path folder = Path.of("eegmmidb");

    @Option(names = "--base-url", paramLabel = "URL", order = 5, description = "A mirror to use in place of PhysioNet.")
    String address = PhysioNet.ADDRESS;

    @Override
    void run(Registry registry, Terminal terminal) throws IOException {
        if (!set.equals("physionet")) {
            throw new InputException("there is no data set '" + set + "' to fetch. The only one is physionet.");
        }
        Set<Integer> chosen = new TreeSet<>(task == null ? List.of() : PhysioNet.runsOf(task));
        if (runs != null || task == null) {
            chosen.addAll(numbers("--runs", runs == null ? "1-14" : runs));
        }
        // Java withholds the login of https_proxy from the proxy unless this is empty.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        List<PhysioNet.Fetched> files;
        try (ProgressBar bar = new ProgressBar(terminal)) {
            files = PhysioNet.at(address).fetch(numbers("--subjects", subjects), List.copyOf(chosen), folder, bar);
        }
        long downloaded = files.stream().filter(PhysioNet.Fetched::downloaded).count();
        terminal.out()
                .println(Text.count(files.size(), "file") + " in " + Terminal.plain(folder.toString()) + ": "
                        + downloaded + " downloaded, " + (files.size() - downloaded)
                        + " there already; all checksums match.");
        terminal.warn(
                "cite the data as Schalk et al., IEEE TBME 51(6), 2004, and PhysioNet as Goldberger et al., 2000");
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
