package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How long {@code status} and {@code predict} take, as whole processes, with 2,000 runs of the flood in the journal.
 */
class LargeStudyBenchmark {
    private static final int RUNS = 2000;
    private static final double MOST_SECONDS = 10;

    /** The goal is about the level alone, so the journal has no model of the depth. */
    private static final String STUDY = """
            inputs:
              - {name: Q, law: gumbel, mean: 1335, sd: 715.7, truncate: [0, null]}
              - {name: Ks, %s}
              - {name: Zv, law: uniform, range: [49, 51]}
              - {name: Zm, law: uniform, range: [54, 56]}
            outputs: [{name: level}, {name: depth}]
            goal: %s
            strategy: {budget: 5000}
            """;

    private static String run(SplittableRandom random) {
        double flow = random.nextDouble(10, 7000);
        double strickler = random.nextDouble(15, 62);
        double downstream = random.nextDouble(49, 51);
        double upstream = random.nextDouble(54, 56);
        double depth = Math.pow(flow / (300 * strickler * Math.sqrt((upstream - downstream) / 5000)), 0.6);
        return DoubleStream.of(flow, strickler, downstream, upstream, downstream + depth, depth)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(","));
    }

    private static double seconds(Product product, Object... arguments) throws Exception {
        long start = System.nanoTime();
        product.start(arguments).out();
        return (System.nanoTime() - start) / 1e9;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "law: normal, mean: 30, sd: 7.5, truncate: [15, null] | {type: failure-probability, output: level, above: 57.5}",
                "law: normal, mean: 30, sd: 7.5, truncate: [15, null] | {type: quantile, output: level, level: 0.99}"
            })
    void statusAndPredictAnswerSoon(String strickler, String goal, @TempDir Path folder) throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        Files.write(
                folder.resolve("runs.csv"),
                Stream.concat(
                                Stream.of("Q,Ks,Zv,Zm,level,depth"),
                                Stream.generate(() -> run(random)).limit(RUNS))
                        .toList());
        Files.writeString(folder.resolve("s.study.yaml"), STUDY.formatted(strickler, goal));
        Product product = new Product(folder);
        double tell = seconds(product, "tell", "s.study.yaml", "runs.csv");
        double status = seconds(product, "status", "s.study.yaml");
        double predict = seconds(product, "predict", "s.study.yaml", "runs.csv");
        System.out.printf(
                Locale.ROOT, "| %s | tell %.1f s | status %.1f s | predict %.1f s |%n", goal, tell, status, predict);
        assertTrue(status <= MOST_SECONDS / 2 && predict <= MOST_SECONDS);
    }
}
