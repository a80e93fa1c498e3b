package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The four-branch problem on 8 slots, with runs of 2 to 10 s, against one slot. */
class SlotsBenchmark {
    private static final int SLOTS = 8;
    private static final int SEEDS = 5;
    private static final String FORMULA = "min(3 + 0.1 * (a - b)^2 - abs(a + b) / sqrt(2), 6 / sqrt(2) - abs(a - b))";
    private static final String STUDY = """
    inputs: [{name: a, law: normal, mean: 0, sd: 1}, {name: b, law: normal, mean: 0, sd: 1}]
    outputs: [{name: g}]
    solver: {type: command, command: [sh, solve.sh], templates: {solve.sh: solve.tmpl}, read: {g: {field: 1}}}
    goal: {type: failure-probability, output: g, below: 0}
    launcher: {type: local, parallel: %d}
    """;

    private static JsonNode run(Product product, int slots, int seed) throws IOException, InterruptedException {
        // The sine of a large multiple of an input stands in for a random duration.
        Files.writeString(
                product.folder().resolve("solve.tmpl"),
                "start=$(date +%s.%N)\n" + (slots == 1 ? "" : "sleep {6 + 4 * sin(1e6 * a)}\n") + "echo {" + FORMULA
                        + "}\necho $start $(date +%s.%N) >> ../../../times\n");
        JsonNode result = product.start(
                        "run",
                        Files.writeString(product.folder().resolve("s.study.yaml"), STUDY.formatted(slots)),
                        "--seed",
                        seed,
                        "--json")
                .json();
        assertEquals("converged", result.get("stopped").asText());
        assertEquals(4.457e-3, result.get("estimate").asDouble(), 0.05 * 4.457e-3);
        return result;
    }

    /** From the first launch to the last. */
    private static double busy(Path times) throws IOException {
        List<double[]> runs = Files.readAllLines(times).stream()
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .sorted(Comparator.comparingDouble(run -> run[0]))
                .toList();
        double last = runs.get(runs.size() - 1)[0];
        return runs.stream().mapToDouble(run -> Math.min(last, run[1]) - run[0]).sum()
                / SLOTS
                / (last - runs.get(0)[0]);
    }

    @Test
    void slotsStayBusyAndFewRunsAreWasted(@TempDir Path temporary) throws Exception {
        double alone = 0;
        double together = 0;
        double busy = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            int one = run(new Product(Files.createTempDirectory(temporary, "one")), 1, seed)
                    .get("runs")
                    .asInt();
            Product product = new Product(Files.createTempDirectory(temporary, "many"));
            int many = run(product, SLOTS, seed).get("runs").asInt();
            double share = busy(product.folder().resolve("times"));
            System.out.printf(
                    Locale.ROOT,
                    "| seed %d | %d runs on one slot | %d on %d | %.1f%% busy |%n",
                    seed,
                    one,
                    many,
                    SLOTS,
                    100 * share);
            alone += one;
            together += many;
            busy += share / SEEDS;
        }
        assertTrue(busy >= 0.9, busy + " busy");
        assertTrue(together <= 1.5 * alone, together / alone + " times the runs");
    }
}
