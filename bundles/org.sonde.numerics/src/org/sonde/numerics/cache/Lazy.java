package org.sonde.numerics.cache;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is first asked for. Not for use by two threads. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> making;
    private @Nullable T value;

    public Lazy(Supplier<T> making) {
        this.making = making;
    }

    @Override
    public T get() {
        if (value == null) {
            value = making.get();
        }
        return value;
    }
}
