package org.sonde.numerics.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Parallel loops whose results do not depend on the number of threads. They never use Java's common pool, which belongs
 * to the host and may be busy or have no thread.
 */
public final class Parallel {
    private static final @Nullable String SETTING = System.getenv("SONDE_THREADS");

    private static volatile Workers workers = new Workers(threads(SETTING));

    private Parallel() {}

    /** The number that the user set, if it is valid; otherwise one thread for each core. */
    static int threads(@Nullable String setting) {
        return setting != null && setting.matches("[1-9]\\d{0,3}")
                ? Integer.parseInt(setting)
                : Runtime.getRuntime().availableProcessors();
    }

    /**
     * Sets the threads of later loops, unless {@code SONDE_THREADS} does. Loops under way keep theirs, and idle threads
     * end by themselves.
     */
    public static void useThreads(int count) {
        if (count > 0 && (SETTING == null || SETTING.isEmpty()) && count != workers.threads()) {
            workers = new Workers(count);
        }
    }

    /** Does the work for each index from 0 to {@code count − 1}. */
    public static void forEach(int count, IntConsumer work) {
        workers.forEach(count, work);
    }

    /** The function's value for each index. */
    public static double[] doubles(int count, IntToDoubleFunction function) {
        double[] values = new double[count];
        forEach(count, i -> values[i] = function.applyAsDouble(i));
        return values;
    }

    /** The function's row for each index. */
    public static double[][] rows(int count, IntFunction<double[]> function) {
        double[][] rows = new double[count][];
        forEach(count, i -> rows[i] = function.apply(i));
        return rows;
    }

    /** The function's result for each index. */
    public static <T> List<T> list(int count, IntFunction<T> function) {
        List<@Nullable T> results = new ArrayList<>(Collections.<@Nullable T>nCopies(count, null));
        forEach(count, i -> results.set(i, function.apply(i)));
        return results.stream().<T>map(Objects::requireNonNull).toList();
    }
}
