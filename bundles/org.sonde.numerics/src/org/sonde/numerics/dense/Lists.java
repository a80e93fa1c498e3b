package org.sonde.numerics.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Unmodifiable lists that are made from others, as {@link Rows} makes arrays. */
public final class Lists {
    private Lists() {}

    /** A function's value at each index. */
    public static <T> List<T> of(int size, IntFunction<T> entry) {
        return IntStream.range(0, size).mapToObj(entry).toList();
    }

    /** A function's value at each of some indices. */
    public static <T> List<T> at(int[] indices, IntFunction<T> entry) {
        return Arrays.stream(indices).mapToObj(entry).toList();
    }

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, R> function) {
        return items.stream().map(function).toList();
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).toList();
    }

    @SafeVarargs
    public static <T> List<T> concat(Collection<? extends T>... parts) {
        List<T> all = new ArrayList<>();
        for (Collection<? extends T> part : parts) {
            all.addAll(part);
        }
        return Collections.unmodifiableList(all);
    }
}
