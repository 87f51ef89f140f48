package eeg.api.data;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Values derived from an immutable object, each computed once however many folds, pipelines and threads ask for it.
 * They live as long as the object does.
 */
public final class Memo {
    private final ConcurrentMap<Object, Slot> slots = new ConcurrentHashMap<>();

    /**
     * The value for a key, computed on first use. The key must tell apart everything the value depends on, which a
     * stage's settings or a private record does. The value is shared: never change it.
     */
    @SuppressWarnings("unchecked") // a key stands for one computation, and so for one type
    public <T> T get(Object key, Supplier<T> computation) {
        Slot slot = slots.get(key);
        if (slot == null) {
            slot = slots.computeIfAbsent(key, unused -> new Slot());
        }
        return (T) slot.get(computation);
    }

    /** Computes outside the map's own lock, so that one value may be derived from another. */
    private static final class Slot {
        private volatile @Nullable Object value;

        Object get(Supplier<?> computation) {
            Object known = value;
            return known != null ? known : compute(computation);
        }

        private synchronized Object compute(Supplier<?> computation) {
            Object known = value;
            if (known == null) {
                known = computation.get();
                value = known;
            }
            return known;
        }
    }
}
