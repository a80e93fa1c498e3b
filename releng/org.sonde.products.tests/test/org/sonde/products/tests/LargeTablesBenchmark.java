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

/** Tables at and beyond the limits, as whole processes. */
class LargeTablesBenchmark {
    @TempDir
    Path folder;

    @Test
    void aTableOfTenMillionRunsIsRefusedAtItsRowInASmallHeap() throws Exception {
        Files.write(folder.resolve("big.csv"), (Iterable<String>) Stream.concat(
                Stream.of("x,y"), Stream.generate(() -> "0.123456789012,1.5").limit(10_000_000))::iterator);
        Files.writeString(folder.resolve("s.study.yaml"), """
                inputs: [{name: x, law: normal, mean: 0, sd: 1}]
                outputs: [{name: y}]
                goal: {type: failure-probability, output: y, above: 3}
                runs: big.csv
                """);
        long start = System.nanoTime();
        Product.Started check =
                new Product(folder).start(Map.of("SONDE_JAVA_OPTS", "-Xmx256m"), "check", "s.study.yaml");
        assertEquals(2, check.code());
        System.out.printf(Locale.ROOT, "| ten million runs | refused in %.1f s |%n", (System.nanoTime() - start) / 1e9);
        assertTrue(check.err().contains("big.csv:10002: This is row 10001"), check.err());
    }

    @Test
    void aSampleOfAMillionPointsIsCheckedWithinTenSeconds() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        Stream<String> rows = Stream.generate(
                        () -> random.doubles(8).mapToObj(Double::toString).collect(Collectors.joining(",")))
                .limit(1_000_000);
        Files.write(folder.resolve("sample.csv"), (Iterable<String>)
                Stream.concat(Stream.of("x1,x2,x3,x4,x5,x6,x7,x8"), rows)::iterator);
        Files.writeString(folder.resolve("s.study.yaml"), """
                inputs: %s
                outputs: [{name: y}]
                goal: {type: failure-probability, output: y, above: 3, sample: sample.csv}
                """.formatted(IntStream.rangeClosed(1, 8)
                .mapToObj(j -> "{name: x" + j + ", range: [0, 1]}")
                .toList()));
        long start = System.nanoTime();
        new Product(folder)
                .start(Map.of("SONDE_JAVA_OPTS", "-Xmx1g"), "check", "s.study.yaml")
                .out();
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "| a million points of eight inputs | checked in %.1f s |%n", seconds);
        assertTrue(seconds < 10);
    }
}
