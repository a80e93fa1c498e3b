package org.sonde.criteria.optimization.internal.response;

import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers a costly function of a design, since the searches of a step meet the same ones. Thread-safe. */
final class DesignCache<T> {
    private final Function<double[], T> function;
    private final Map<DoubleBuffer, T> known = new ConcurrentHashMap<>();

    DesignCache(Function<double[], T> function) {
        this.function = function;
    }

    T at(double[] design) {
        // A buffer compares its numbers, and an array does not.
        DoubleBuffer key = DoubleBuffer.wrap(design.clone());
        T value = known.get(key);
        if (value == null) {
            value = function.apply(design);
            known.put(key, value);
        }
        return value;
    }
}
