package org.sonde.cli.tests;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.cli.tests.programs.BruteForce;
import org.sonde.cli.tests.programs.ProgramAdapter;
import org.sonde.design.Input;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;

/**
 * A problem whose solver is a small program. A design minimises the first output, with each of the others below its
 * limit. Any other problem asks for the probability that the only output passes a limit.
 */
record ProgramProblem(JsonNode json) {
    private static final int SAMPLE = 500_000;

    static List<ProgramProblem> in(String list) throws IOException {
        return Workspace.reference("program-problems.json", list)
                .map(ProgramProblem::new)
                .toList();
    }

    String id() {
        return json.get("id").asText();
    }

    double truth() {
        return json.get(json.has("minimum") ? "minimum" : "reference").asDouble();
    }

    String study() {
        int limits = json.path("limits").size();
        String side = json.has("above") ? "above" : "below";
        String goal = json.has("minimum")
                ? "type: optimization, minimize: y0, constraints: "
                        + IntStream.range(0, limits)
                                .mapToObj(k -> "{output: y" + (k + 1) + ", below: "
                                        + json.get("limits").get(k) + "}")
                                .toList()
                : "type: failure-probability, output: y0, " + side + ": " + json.get(side);
        return """
                inputs: %s
                outputs: %s
                solver: {type: test.program, name: %s}
                goal: {%s}
                strategy: {budget: 120}
                """.formatted(
                        json.get("inputs"),
                        IntStream.rangeClosed(0, limits)
                                .mapToObj(k -> "{name: y" + k + "}")
                                .toList(),
                        id(),
                        goal);
    }

    /** The probability and its standard error, by brute force. */
    double[] probability(Workspace workspace) throws IOException {
        List<Input> inputs = StudyFile.read(workspace.study(study()), Catalog.installed())
                .variables()
                .space()
                .inputs();
        UnaryOperator<double[]> program = ProgramAdapter.program(id());
        double sign = json.has("above") ? 1 : -1;
        double limit = json.get(json.has("above") ? "above" : "below").asDouble();
        return BruteForce.probability(
                scores -> sign
                        * (program.apply(IntStream.range(0, scores.length)
                                        .mapToDouble(j -> inputs.get(j)
                                                .law()
                                                .orElseThrow()
                                                .fromNormalScore(scores[j]))
                                        .toArray())[0]
                                - limit),
                inputs.size(),
                SAMPLE);
    }

    /**
     * The least value of a design, by brute force. Any design that meets the limits is better than any that does not.
     */
    double minimum() {
        JsonNode inputs = json.get("inputs");
        return BruteForce.minimum(
                shares -> {
                    double[] outputs = ProgramAdapter.program(id())
                            .apply(IntStream.range(0, shares.length)
                                    .mapToDouble(j -> (1 - shares[j])
                                                    * inputs.get(j)
                                                            .at("/range/0")
                                                            .asDouble()
                                            + shares[j]
                                                    * inputs.get(j)
                                                            .at("/range/1")
                                                            .asDouble())
                                    .toArray());
                    double excess = IntStream.range(1, outputs.length)
                            .mapToDouble(k -> Math.max(
                                    0,
                                    outputs[k] / json.get("limits").get(k - 1).asDouble() - 1))
                            .sum();
                    return excess > 0 ? 1e9 * (1 + excess) : outputs[0];
                },
                inputs.size());
    }
}
