package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ten times the usual points, as a whole process within a 1 GB heap. */
class ManyPointsBenchmark {
    private static double seconds(Product product, int count) throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        Stream<String> rows = Stream.generate(
                        () -> random.doubles(8).mapToObj(Double::toString).collect(Collectors.joining(",")))
                .limit(count);
        Files.write(product.folder().resolve("points.csv"), (Iterable<String>)
                Stream.concat(Stream.of("x1,x2,x3,x4,x5,x6,x7,x8"), rows)::iterator);
        long start = System.nanoTime();
        Product.Started started =
                product.start(Map.of("SONDE_JAVA_OPTS", "-Xmx1g"), "predict", "s.study.yaml", "points.csv");
        assertEquals(0, started.code(), started.err());
        double seconds = (System.nanoTime() - start) / 1e9;
        try (Stream<String> lines = Files.lines(started.outFile())) {
            assertEquals(count + 1, lines.count());
        }
        return seconds;
    }

    @Test
    void timeGrowsNoFasterThanThePoints(@TempDir Path folder) throws Exception {
        Files.copy(
                Product.ROOT.resolve("releng/org.sonde.speed/workloads/borehole_n200.csv"), folder.resolve("runs.csv"));
        Files.writeString(folder.resolve("s.study.yaml"), """
        inputs: %s
        outputs: [{name: y}]
        runs: runs.csv
        goal: {type: surrogate, output: y}
        """.formatted(IntStream.rangeClosed(1, 8)
                .mapToObj(j -> "{name: x" + j + ", range: [0, 1]}")
                .toList()));
        double usual = seconds(new Product(folder), 100_000);
        double many = seconds(new Product(folder), 1_000_000);
        System.out.printf(Locale.ROOT, "| 100,000 points %.1f s | a million %.1f s |%n", usual, many);
        assertTrue(many <= 10 * usual);
    }
}
