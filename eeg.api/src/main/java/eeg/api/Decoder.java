package eeg.api;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.live.LiveStream;
import java.util.List;

/**
 * A model at work on a live signal: push samples in blocks of any size, and get a decision every hop.
 *
 * <p>The decisions are those that {@link Model#predict} gives on the whole recording for events at the multiples of the
 * hop. Memory stays constant. A missing sample splits the stream as it splits a recording: the filters start afresh
 * behind it, and no decision spans it. A decoder has state, so it serves one stream on one thread.
 */
public final class Decoder {
    private final List<String> classes;
    private final LiveStream stream;

    private Decoder(List<String> classes, LiveStream stream) {
        this.classes = classes;
        this.stream = stream;
    }

    /**
     * A decoder at the start of a stream.
     *
     * @param input the stream's channels, among which the model finds its own by name, and its rate
     * @param hopSeconds the time between decisions, above 0 and at most a day; it is rounded to whole samples
     * @throws InputException if a channel is missing, or a stage needs later samples; see {@link Pipeline#causal()}
     */
    public static Decoder of(Model model, Layout input, double hopSeconds) {
        return new Decoder(
                model.classes(), StageException.reporting(() -> new LiveStream(model.fitted(), input, hopSeconds)));
    }

    /** The seconds from a decision's event to the end of the last sample that it rests on. */
    public double delay() {
        return stream.delay();
    }

    /**
     * The decisions that these next samples complete.
     *
     * @param block a row for each channel, in microvolts; NaN where a sample is missing
     * @throws InputException if the block has another shape
     */
    public List<Prediction> push(double[][] block) {
        return StageException.reporting(() -> stream.push(block)).stream()
                .map(decision ->
                        new Prediction(new Cue(decision.event()), classes, decision.verdict(), decision.warnings()))
                .toList();
    }
}
