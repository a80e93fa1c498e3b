package org.sonde.cli.tests;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A reliability problem with a known answer. Failure is g below 0, and the inputs are named x1, x2 and so on. */
record Problem(String id, String formula, JsonNode inputs, double truth) {
    /** The problems of a file in {@code reference}. */
    static List<Problem> in(String file) throws IOException {
        return Workspace.JSON
                .readTree(Workspace.ROOT.resolve("reference").resolve(file).toFile())
                .get("problems")
                .valueStream()
                .map(each -> new Problem(
                        each.get("id").asText(),
                        each.get("g").asText(),
                        each.get("inputs"),
                        each.get("reference").asDouble()))
                .toList();
    }

    static Problem named(String id) throws IOException {
        return Stream.concat(in("reliability-problems.json").stream(), in("further-problems.json").stream())
                .filter(problem -> problem.id.equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** A study with the default settings. */
    String study(int budget) {
        return """
                inputs: %s
                outputs: [{name: g}]
                solver: {type: formula, formulas: {g: "%s"}}
                goal: {type: failure-probability, output: g, below: 0}
                strategy: {budget: %d}
                """.formatted(
                        IntStream.range(0, inputs.size())
                                .mapToObj(j -> "{name: x" + (j + 1) + ", "
                                        + inputs.get(j).toString().substring(1))
                                .toList(),
                        formula,
                        budget);
    }
}
