package org.sonde.numerics.cache;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is first asked for. Threads that ask at the same time may each compute it. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> making;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> making) {
        this.making = making;
    }

    @Override
    public T get() {
        T known = value;
        if (known == null) {
            known = making.get();
            value = known;
        }
        return known;
    }
}
