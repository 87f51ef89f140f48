package eeg.api.text;

import eeg.api.plan.Branch;
import eeg.api.plan.Plan;
import eeg.api.stage.Settings;
import eeg.api.stage.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a plan as text that {@link PipelineParser} reads back. */
public final class PipelineWriter {
    private PipelineWriter() {}

    /** The text as one would type it, without the parameters that are at their defaults. */
    public static String brief(Plan plan) {
        return text(plan, Settings::toString);
    }

    /** The text with every parameter spelt out. */
    public static String full(Plan plan) {
        return text(plan, Settings::fullText);
    }

    private static String text(Plan plan, Function<Settings, String> style) {
        Function<List<Stage>, String> join =
                stages -> stages.stream().map(Stage::settings).map(style).collect(Collectors.joining(" | "));
        String head = plan.branches().stream().map(Branch::stages).map(join).collect(Collectors.joining("; "));
        List<Stage> tail = new ArrayList<>(plan.onFeatures());
        plan.classifier().ifPresent(tail::add);
        return (plan.branches().size() == 1 ? head : "union(" + head + ")")
                + (tail.isEmpty() ? "" : " | " + join.apply(tail));
    }
}
