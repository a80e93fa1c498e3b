package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** A study whose solver notes each launch and each end, for tests of what a kill loses or repeats. */
record LoggedStudy(Product product) {
    static final String FILE = "s.study.yaml";

    /** {@code pause} is a line of shell, which runs before the result is printed. */
    LoggedStudy write(String pause, String launcher, String strategy) throws IOException {
        Files.writeString(product.folder().resolve("solve.tmpl"), """
    echo "{a} {b}" >> %2$s/launches
    %1$s
    echo {a + b + 0.1 * a * b}
    echo "{a} {b}" >> %2$s/ends
    """.formatted(pause, "\"" + product.folder() + "\""));
        Files.writeString(product.folder().resolve(FILE), """
    inputs: [{name: a, law: normal, mean: 0, sd: 1}, {name: b, law: gumbel, mean: 0, sd: 1}]
    outputs: [{name: y}]
    solver: {type: command, command: [sh, solve.sh], templates: {solve.sh: solve.tmpl}, read: {y: {field: 1}}}
    goal: {type: failure-probability, output: y, above: 6}
    launcher: {%s}
    strategy: {%s}
    """.formatted(launcher, strategy));
        return this;
    }

    /** Writes the example in place of the logged study. */
    LoggedStudy writeCantilever(String launcher) throws IOException {
        Path example = Product.ROOT.resolve("examples/cantilever");
        Files.copy(example.resolve("beam.inp.tmpl"), product.folder().resolve("beam.inp.tmpl"));
        Files.writeString(
                product.folder().resolve(FILE),
                Files.readString(example.resolve("cantilever.study.yaml")) + "launcher: {" + launcher + "}\n");
        return this;
    }

    static JsonNode assertCantilever(Product.Started started) throws IOException, InterruptedException {
        JsonNode result = started.json();
        assertEquals("converged", result.get("stopped").asText());
        assertEquals(0, result.get("failed").asInt());
        assertEquals(9.650e-4, result.get("estimate").asDouble(), 0.05 * 9.650e-4);
        return result;
    }

    Product.Started start() throws IOException {
        return product.start("run", FILE, "--json");
    }

    /** The lines of {@code launches}, {@code ends} or another file; none if it is absent. */
    List<String> lines(String name) throws IOException {
        Path file = product.folder().resolve(name);
        return Files.exists(file) ? Files.readAllLines(file) : List.of();
    }

    /** Every run is done, and was launched exactly once. */
    void assertEachRanOnce(int runs) throws IOException, InterruptedException {
        List<String> recorded = product.start("export", FILE)
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .filter(cells -> cells[1].equals("done"))
                .map(cells -> cells[2] + " " + cells[3])
                .sorted()
                .toList();
        assertEquals(runs, recorded.size());
        assertEquals(recorded, lines("launches").stream().sorted().toList());
    }

    /** Kills the study at random moments while it launches and collects, until it ends. Returns how often. */
    int killUntilDone(SplittableRandom random) throws Exception {
        for (int kills = 0; ; kills++) {
            int before = lines("launches").size();
            Product.Started started = start();
            // Every fourth kill falls anywhere from the very start; the others, soon after a launch.
            if (kills % 4 == 3) {
                Thread.sleep(random.nextInt(1500));
            } else {
                Product.waitUntil(
                        () -> !started.process().isAlive() || lines("launches").size() > before);
                Thread.sleep(random.nextInt(random.nextBoolean() ? 30 : 600));
            }
            if (!started.process().isAlive()) {
                started.out();
                return kills;
            }
            started.process().destroyForcibly().waitFor();
        }
    }
}
