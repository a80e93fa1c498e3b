package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;

/** How often {@code data-interval} holds a true probability of 1e-3, for each kind of record. */
class RecordsBenchmark extends InWorkspace {
    private static final double TRUTH = 1e-3;
    private static final int RECORDS = 200;

    /** {@code inputs} has x, and perhaps z. The event is {@code limit} on their sum. */
    record Kind(String name, String inputs, String limit, Function<RandomStream, String> table) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static String column(double[] scores, Law law, DoubleFunction<String> cell) {
        return Arrays.stream(scores)
                .map(law::fromNormalScore)
                .mapToObj(cell)
                .collect(Collectors.joining("\n", "x\n", "\n"));
    }

    private static Kind kind(String name, String keys, String limit, int count, Law law) {
        return new Kind(name, keys, limit, random -> column(random.normals(count), law, Double::toString));
    }

    static Stream<Kind> kinds() {
        Law life = Laws.lognormalByLogarithm(3, 0.6);
        Law weibull = Laws.weibull(2, 20);
        Law normal = Laws.normal(30, 4);
        Law accepted = normal.truncated(27, Double.POSITIVE_INFINITY);
        Law gumbel = Laws.gumbel(30, 4);
        Law pearson = Laws.logPearson(3, 0.4, 0.3);
        Law peak = Laws.pareto(10, 3, 0.1);
        return Stream.of(
                new Kind(
                        "run-outs",
                        "law: lognormal",
                        "below: " + life.quantile(TRUTH),
                        random -> column(random.normals(40), life, x -> x > 26 ? ">26" : "" + x)),
                new Kind(
                        "detection-limit",
                        "law: weibull",
                        "above: " + weibull.upperQuantile(TRUTH),
                        random -> column(random.normals(40), weibull, x -> x < 12 ? "<12" : "" + x)),
                kind(
                        "truncated",
                        "law: normal, truncate: [27, null]",
                        "above: " + accepted.upperQuantile(TRUTH),
                        60,
                        accepted),
                kind("observed", "law: normal, observed: [27, null]", "below: " + normal.quantile(TRUTH), 60, accepted),
                new Kind(
                        "zeros",
                        "law: lognormal",
                        "above: " + life.upperQuantile(TRUTH / 0.8),
                        random -> column(random.normals(45), life, x -> random.below(5) == 0 ? "0" : "" + x)),
                new Kind(
                        "peaks",
                        "law: pareto, threshold: 10, periods: 30",
                        "above: " + Laws.greatestPeak(10, 3, 0.1, 3).upperQuantile(TRUTH),
                        random -> column(
                                random.normals((int) IntStream.range(0, 10_950)
                                        .filter(day -> random.below(10_950) < 90)
                                        .count()),
                                peak,
                                Double::toString)),
                kind("log-pearson3", "law: log-pearson3", "above: " + pearson.upperQuantile(TRUTH), 50, pearson),
                kind(
                        "greatest-of",
                        "law: gumbel, greatest-of: 50",
                        "above: " + gumbel.greatestOf(50).upperQuantile(TRUTH),
                        30,
                        gumbel),
                kind(
                        "least-of",
                        "law: normal, least-of: 20",
                        "below: " + normal.leastOf(20).quantile(TRUTH),
                        30,
                        normal),
                new Kind(
                        "paired",
                        "law: normal, data: tests.csv}, {name: z, law: normal",
                        "above: " + Laws.normal(60, 4 * Math.sqrt(3.4)).upperQuantile(TRUTH),
                        random -> IntStream.range(0, 40)
                                .mapToObj(row -> random.normals(2))
                                .map(score -> (30 + 4 * score[0]) + ","
                                        + (30 + 4 * (0.7 * score[0] + Math.sqrt(0.51) * score[1])))
                                .collect(Collectors.joining("\n", "x,z\n", "\n"))));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theDataIntervalHoldsTheTrueProbability(Kind kind) throws IOException {
        assumeTrue(Trials.wanted(kind.name));
        boolean two = kind.inputs.contains("name: z");
        workspace.write(
                "runs.csv",
                IntStream.range(0, 9)
                        .mapToObj(i -> 15 * i + "," + 9 * (4 * i % 9) + "," + (15 * i + (two ? 9 * (4 * i % 9) : 0)))
                        .collect(Collectors.joining("\n", "x,z,y\n", "\n")));
        Path study = workspace.study("""
                inputs: [{name: x, %s, data: tests.csv}]
                outputs: [{name: y}]
                runs: runs.csv
                goal: {type: failure-probability, output: y, %s}
                model: {kernel: matern52, trend: linear}
                strategy: {tolerance: 0.1}
                """.formatted(kind.inputs, kind.limit));
        int held = 0;
        for (int set = 0; set < RECORDS; set++) {
            workspace.write("tests.csv", kind.table.apply(new Seed(2000 + set).stream()));
            JsonNode ends = sonde("status", study, "--json").json().get("data-interval");
            held += ends.get(0).asDouble() <= TRUTH && ends.get(1).asDouble() >= TRUTH ? 1 : 0;
        }
        Trials.print("%s | %d of %d intervals hold the truth", kind, held, RECORDS);
        assertTrue(held >= 0.9 * RECORDS && held <= 0.99 * RECORDS);
    }

    @Test
    void aHundredThousandValuesAreFittedInFiveSeconds() throws IOException {
        assumeTrue(Trials.wanted("long"));
        workspace.write(
                "tests.csv",
                column(new Seed(1).stream().normals(100_000), Laws.weibull(2, 20), x -> x > 30 ? ">30" : "" + x));
        for (String law : new String[] {"auto", "gamma", "gev", "log-pearson3"}) {
            Path study =
                    workspace.study(Workspace.SMALL_STUDY.replace("normal, mean: 0, sd: 1", law + ", data: tests.csv"));
            long start = System.nanoTime();
            sonde("check", study).succeeded();
            double seconds = (System.nanoTime() - start) / 1e9;
            Trials.print("%s | 100,000 values read and fitted in %.1f s", law, seconds);
            assertTrue(seconds < 5);
        }
    }
}
