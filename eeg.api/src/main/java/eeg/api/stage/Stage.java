package eeg.api.stage;

import eeg.api.data.Trial;

/**
 * A configured method: one step of a pipeline. It is immutable and wholly described by its settings.
 *
 * <p>A provider is a stage whose constructor without arguments gives the default settings. A record is the shortest
 * way to write one:
 *
 * <pre>{@code
 * public record Whiten(Settings settings) implements SpatialFilter {
 *     private static final Parameter<Integer> KEEP = Parameter.integer("keep", 4, "Components to keep").atLeast(1);
 *     private static final Descriptor METHOD = Descriptor.of("whiten", "Principal components", Whiten::new, KEEP);
 *
 *     public Whiten() { this(METHOD.defaults()); }
 *
 *     public Whiten with(String name, Object value) { return new Whiten(settings.with(name, value)); }
 *
 *     public Filters fit(Trials training, Context context) { ... settings.get(KEEP) ... }
 * }
 * }</pre>
 */
public interface Stage {
    /** The method and the values of its parameters. */
    Settings settings();

    /** The name of the method in pipeline text. */
    default String id() {
        return settings().descriptor().id();
    }

    /**
     * Whether this stage may ask a trial for its {@linkplain Trial#data() samples}. Where all stages on trials need only
     * covariances and say so, an evaluation does not keep the samples. A wrong answer costs time, but changes no result.
     */
    default boolean readsSamples() {
        return true;
    }
}
