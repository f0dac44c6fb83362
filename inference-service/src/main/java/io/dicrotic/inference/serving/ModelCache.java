package io.dicrotic.inference.serving;

import io.dicrotic.methods.safeguards.GuardedModel;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The most recently used models, by their bundles' hashes. A model holds native memory that the garbage collector does
 * not see, so one that drops out is closed: at once, or when the last prediction that uses it ends.
 */
final class ModelCache {
    private final int capacity;
    private final Function<String, GuardedModel> loader;
    private final Map<String, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    ModelCache(int capacity, Function<String, GuardedModel> loader) {
        this.capacity = capacity;
        this.loader = loader;
    }

    <T> T use(String hash, Function<GuardedModel, T> work) {
        Entry entry = acquire(hash);
        try {
            // Loading happens outside the cache's lock, so that it holds up no other model's predictions.
            return work.apply(entry.model(() -> loader.apply(hash)));
        } finally {
            release(entry);
        }
    }

    synchronized int size() {
        return entries.size();
    }

    private synchronized Entry acquire(String hash) {
        Entry entry = entries.computeIfAbsent(hash, unused -> new Entry());
        entry.holders++;
        for (Iterator<Entry> oldest = entries.values().iterator(); entries.size() > capacity; ) {
            Entry dropped = oldest.next();
            oldest.remove();
            release(dropped);
        }
        return entry;
    }

    private synchronized void release(Entry entry) {
        entry.holders--;
        if (entry.holders == 0) {
            entry.close();
        }
    }

    private static final class Entry {
        /** The running predictions, and the cache itself while it lists this entry. */
        private int holders = 1;

        private @Nullable GuardedModel model;

        synchronized GuardedModel model(Supplier<GuardedModel> load) {
            if (model == null) {
                model = load.get();
            }
            return model;
        }

        synchronized void close() {
            if (model != null) {
                model.model().close();
            }
        }
    }
}
