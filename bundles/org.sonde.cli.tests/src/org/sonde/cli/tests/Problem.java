package org.sonde.cli.tests;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A reliability problem with a known answer. The inputs are named x1, x2 and so on.
 *
 * @param limit as a goal has it, such as "below: 0"
 * @param print the printf format in which the solver shows its output, if it rounds it
 */
record Problem(String id, String formula, JsonNode inputs, String limit, Optional<String> print, double truth) {
    /** The problems of a file in {@code reference}. */
    static List<Problem> in(String file) throws IOException {
        return in(file, "problems");
    }

    static List<Problem> in(String file, String list) throws IOException {
        return Workspace.reference(file, list).map(Problem::of).toList();
    }

    /** A problem has either {@code g}, which fails below 0, or {@code y} with a limit. */
    private static Problem of(JsonNode json) {
        String side = json.has("above") ? "above" : "below";
        return new Problem(
                json.get("id").asText(),
                json.get(json.has("g") ? "g" : "y").asText(),
                json.get("inputs"),
                side + ": " + (json.has("g") ? "0" : json.get(side).asText()),
                Optional.ofNullable(json.get("print")).map(JsonNode::asText),
                json.get("reference").asDouble());
    }

    /** Held-out problems cannot be named, so that no test is tuned on one. */
    static Problem named(String id) throws IOException {
        return Stream.of(in("reliability-problems.json"), in("further-problems.json"), in("field-problems.json"))
                .flatMap(List::stream)
                .filter(problem -> problem.id.equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** A study with the default settings. */
    String study(int budget) {
        return """
                inputs: %s
                outputs: [{name: g}]
                solver: %s
                goal: {type: failure-probability, output: g, %s}
                strategy: {budget: %d}
                """.formatted(
                        IntStream.range(0, inputs.size())
                                .mapToObj(j -> "{name: x" + (j + 1) + ", "
                                        + inputs.get(j).toString().substring(1))
                                .toList(),
                        solver(),
                        limit,
                        budget);
    }

    private String solver() {
        return print.map(format -> "{type: command, command: [awk, 'BEGIN {printf \"" + format + "\\n\", ARGV[1]}', '{"
                        + formula + "}'], read: {g: {field: 1}}}")
                .orElse("{type: formula, formulas: {g: \"" + formula + "\"}}");
    }
}
