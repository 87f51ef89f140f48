package eeg.cli.option;

import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.InputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --pipeline} and {@code --preset} options, which keep the order in which they were typed. */
public final class PipelineOptions {
    /** What is compared when the user names nothing. */
    private static final List<String> USUAL = List.of("csp", "fusion");

    public record Named(String name, Pipeline pipeline) {}

    @Option(
            names = "--pipeline",
            paramLabel = "TEXT",
            order = 2,
            description = "Stages joined by '|'; 'eeg methods' lists them. Repeat it to compare.")
    List<String> texts = new ArrayList<>();

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            order = 3,
            description = "A named pipeline; 'eeg methods' prints them. Repeat it to compare.")
    List<String> presets = new ArrayList<>();

    @Option(
            names = "--epoch",
            paramLabel = "START,END",
            order = 4,
            description = "Seconds from each event to its trial's start and end, in place of every pipeline's window.")
    @Nullable
    String epoch;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    /** Whether the user named any pipeline. */
    public boolean isGiven() {
        return !texts.isEmpty() || !presets.isEmpty();
    }

    public boolean hasEpoch() {
        return epoch != null;
    }

    /** Refuses {@code --epoch} where the user named no pipeline and the command has its own. */
    public void requireNoIdleEpoch() {
        if (hasEpoch() && !isGiven()) {
            throw new InputException(
                    "--epoch changes the window of a --preset or --pipeline. Name one, or leave it out.");
        }
    }

    public List<Named> resolve(Registry registry) {
        Iterator<String> nextText = texts.iterator();
        Iterator<String> nextPreset = presets.iterator();
        List<Named> chosen = new ArrayList<>();
        for (OptionSpec option :
                Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions()) {
            if (option.longestName().equals("--pipeline")) {
                Pipeline pipeline = windowed(Pipeline.parse(nextText.next(), registry));
                chosen.add(new Named(pipeline.toString(), pipeline));
            } else if (option.longestName().equals("--preset")) {
                chosen.add(preset(nextPreset.next(), registry));
            }
        }
        return chosen.isEmpty()
                ? USUAL.stream().map(name -> preset(name, registry)).toList()
                : chosen;
    }

    /** For a command that fits one pipeline, and should not guess which. */
    public Pipeline resolveOne(Registry registry) {
        if (texts.size() + presets.size() != 1) {
            throw new InputException(
                    "name one pipeline, with --pipeline TEXT or --preset NAME. 'eeg evaluate' compares several.");
        }
        return resolve(registry).get(0).pipeline();
    }

    private Named preset(String name, Registry registry) {
        return new Named(name, windowed(Pipeline.parse(registry.preset(name).pipeline(), registry)));
    }

    private Pipeline windowed(Pipeline pipeline) {
        return epoch == null ? pipeline : EpochOption.parse(epoch).applyTo(pipeline);
    }
}
