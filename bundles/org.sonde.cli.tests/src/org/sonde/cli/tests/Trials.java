package org.sonde.cli.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonde.numerics.parallel.Parallel;

/** Repeats a benchmark's trial for each seed, on all cores, and keeps one line a seed in {@code target/benchmarks}. */
final class Trials {
    private final Path scratch;
    private final Path file;

    /** One trial, in an empty folder. */
    interface Trial<T> {
        T run(Workspace workspace, int seed) throws IOException;
    }

    Trials(Workspace workspace, String name, String columns) throws IOException {
        scratch = workspace.folder();
        file = Files.createDirectories(Workspace.ROOT.resolve("target/benchmarks"))
                .resolve(name + ".csv");
        Files.writeString(file, "case,seed," + columns + "\n");
    }

    /**
     * Whether the property {@code cases}, a regular expression, lets a case run. Targets are for all cases together.
     */
    static boolean wanted(String name) {
        return name.matches(System.getProperty("cases", ".*"));
    }

    /** {@code seeds} gives way to the property of that name. */
    <T> List<T> run(String name, int seeds, Trial<T> trial, Function<T, List<?>> cells) throws IOException {
        int count = Integer.getInteger("seeds", seeds);
        List<T> results = Parallel.list(count, index -> {
            try {
                return trial.run(new Workspace(Files.createTempDirectory(scratch, "trial")), index + 1);
            } catch (IOException error) {
                throw new UncheckedIOException(error);
            }
        });
        Files.write(
                file,
                IntStream.range(0, count)
                        .mapToObj(k -> name + "," + (k + 1) + ","
                                + cells.apply(results.get(k)).stream()
                                        .map(Object::toString)
                                        .collect(Collectors.joining(",")))
                        .toList(),
                StandardOpenOption.APPEND);
        return results;
    }

    static void print(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    /** By linear interpolation between the sorted values; NaN if there are none. */
    static double percentile(DoubleStream values, double level) {
        double[] sorted = values.sorted().toArray();
        double position = level * (sorted.length - 1);
        int below = (int) position;
        return sorted.length == 0
                ? Double.NaN
                : sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
