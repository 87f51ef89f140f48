package eeg.bench.audit;

import eeg.api.Kind;
import eeg.api.Pipeline;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.stage.Stage;
import eeg.bench.design.TrialWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the eye check runs: a classifier of slow potentials on the channels nearest the eyes.
 *
 * @param channels the EOG and far frontal channels
 * @param text the pipeline
 */
public record EyePipeline(List<String> channels, String text) {
    private static final Set<String> BESIDE_THE_EYES = Set.of("af7", "af8", "af9", "af10", "f7", "f8", "f9", "f10");
    private static final Set<String> FOREHEAD = Set.of("fp1", "fp2");

    /** The gaze follows a cue within this many seconds. */
    private static final double WINDOW = 1.5;

    /** The EOG and the electrodes beside the eyes. The forehead adds little to four of those, and is then spared. */
    static List<String> channelsOf(Design design) {
        return design.memo()
                .get(EyePipeline.class, () -> channelsOf(design.runOf(0).layout()));
    }

    private static List<String> channelsOf(Layout layout) {
        List<String> names = new ArrayList<>();
        List<String> forehead = new ArrayList<>();
        for (Channel channel : layout.channels()) {
            String site = channel.isGoodEeg() && !Electrodes.isNumbered(channel, layout) ? site(channel) : "";
            if (BESIDE_THE_EYES.contains(site) || (channel.type() == Channel.Type.EOG && !channel.bad())) {
                names.add(channel.name());
            } else if (FOREHEAD.contains(site)) {
                forehead.add(channel.name());
            }
        }
        if (names.size() < 4) {
            names.addAll(forehead);
        }
        return names;
    }

    /** A derivation such as "Fp1-A2" counts by its first electrode. */
    private static String site(Channel channel) {
        String name = channel.electrode();
        int dash = name.indexOf('-');
        return dash < 0 ? name : name.substring(0, dash);
    }

    /** The check of a pipeline, or nothing if the recording has no channel near the eyes. */
    public static Optional<EyePipeline> of(Evidence evidence) {
        List<String> channels = channelsOf(evidence.design());
        return channels.isEmpty()
                ? Optional.empty()
                : Optional.of(beside(evidence.model().pipeline(), channels));
    }

    /** It looks right after the event, unless the pipeline looks elsewhere altogether. */
    private static EyePipeline beside(Pipeline pipeline, List<String> channels) {
        double from = 0;
        double to = WINDOW;
        for (Stage stage : pipeline.stages()) {
            if (Kind.of(stage) == Kind.EPOCH) {
                double start = TrialWindow.candidates(stage, 0).min().orElseThrow();
                double end = TrialWindow.candidates(stage, 1).min().orElseThrow();
                if (start >= WINDOW || end <= 0) {
                    from = start;
                    to = Math.min(end, start + WINDOW);
                }
                break;
            }
        }
        List<String> quoted = channels.stream()
                .map(name -> '"' + name.replace("\"", "\"\"") + '"')
                .toList();
        return new EyePipeline(
                channels,
                String.join(
                        "",
                        "channels(",
                        String.join(",", quoted),
                        ") | bandpass(0.5,7) | epoch(",
                        Text.number(from),
                        ",",
                        Text.number(to),
                        ",adapt=true) | bins | standardize | logistic(c=0.5)"));
    }
}
