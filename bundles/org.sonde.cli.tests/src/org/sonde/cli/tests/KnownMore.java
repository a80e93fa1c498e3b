package org.sonde.cli.tests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.sonde.numerics.dense.Lists;

/** Studies of problems that have derivatives, directions or a scatter. */
final class KnownMore {
    private KnownMore() {}

    static List<Problem> problems(String list) throws IOException {
        return Problem.in("knowledge-problems.json", list);
    }

    /**
     * Gives every output of a study its derivatives, as formulas of central differences. The inputs are x1, x2 and so
     * on.
     *
     * @param factors by the index of an input: a formula that multiplies the derivatives by it
     */
    static String withGradients(String study, IntFunction<String> factors) throws IOException {
        ObjectNode root = (ObjectNode) Workspace.JSON.readTree(study);
        ObjectNode formulas = (ObjectNode) root.at("/solver/formulas");
        for (JsonNode output : root.get("outputs").valueStream().toList()) {
            String name = output.get("name").asText();
            String formula = formulas.get(name).asText();
            ObjectNode gradient = ((ObjectNode) output).putObject("gradient");
            for (int j = 0; j < root.get("inputs").size(); j++) {
                JsonNode input = root.get("inputs").get(j);
                String x = input.get("name").asText();
                double step = 1e-5
                        * (input.has("sd")
                                ? input.get("sd").asDouble()
                                : Math.abs(input.at("/range/0").asDouble()) + 0.01);
                UnaryOperator<String> moved =
                        sign -> formula.replaceAll("\\b" + x + "\\b", "(" + x + sign + step + ")");
                gradient.put(x, name + "_" + x);
                root.withArrayProperty("outputs").addObject().put("name", name + "_" + x);
                formulas.put(
                        name + "_" + x,
                        "(" + factors.apply(j) + ")*((" + moved.apply("+") + ")-(" + moved.apply("-") + "))/"
                                + 2 * step);
            }
        }
        return root.toPrettyString();
    }

    /** A problem's study in JSON, with further keys for its output. */
    static String study(Problem problem, int budget, String keys) throws IOException {
        ObjectNode root = Workspace.JSON.createObjectNode();
        problem.inputs().forEach(input -> {
            ObjectNode named = root.withArrayProperty("inputs").addObject();
            named.put("name", "x" + root.get("inputs").size()).setAll((ObjectNode) input);
        });
        root.withArrayProperty("outputs").addObject().put("name", "g").setAll((ObjectNode)
                Workspace.JSON.readTree("{" + keys + "}"));
        root.putObject("solver").put("type", "formula").putObject("formulas").put("g", problem.formula());
        String[] limit = problem.limit().split(": ");
        root.putObject("goal")
                .put("type", "failure-probability")
                .put("output", "g")
                .put(limit[0], Double.valueOf(limit[1]));
        root.putObject("strategy").put("budget", budget);
        return root.toPrettyString();
    }

    /** The keys of an output that rises with the first inputs, and falls with the rest. */
    static String directions(Problem problem, int rising) {
        List<String> names = Lists.of(problem.inputs().size(), j -> "\"x" + (j + 1) + "\"");
        return "\"rises-with\": " + names.subList(0, rising) + ", \"falls-with\": "
                + names.subList(rising, names.size());
    }

    /** The study of a problem whose formula has the normal variable e, which awk draws from the run's seed. */
    static String random(Problem problem, int budget) throws IOException {
        ObjectNode root = (ObjectNode) Workspace.JSON.readTree(study(problem, budget, "\"random\": true"));
        ObjectNode solver = root.putObject("solver").put("type", "command");
        solver.putArray("command")
                .add("awk")
                .add("BEGIN {srand(ARGV[1] + 0); print sqrt(-2 * log(1 - rand())) * cos(6.283185 * rand())}")
                .add("{seed}");
        solver.putObject("read").putObject("e").put("field", 1);
        solver.withObjectProperty("read").putObject("g").put("formula", problem.formula());
        root.withArrayProperty("outputs").addObject().put("name", "e");
        return root.toPrettyString();
    }
}
