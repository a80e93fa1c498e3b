package org.sonde.cli.tests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.Solver;
import org.sonde.study.file.Study;

/** A design problem with a known minimum: {@code f} is minimised, and each of g1, g2 and so on must be at most 0. */
record DesignProblem(JsonNode json) {
    private static final int SAMPLE = 1 << 20;

    /** The standard deviation of the normal scores that are sampled, so that the tails get many points. */
    private static final double WIDENING = 2.5;

    /** The problems of a file in {@code reference}. */
    static List<DesignProblem> in(String file, String list) throws IOException {
        return Workspace.reference(file, list).map(DesignProblem::new).toList();
    }

    String id() {
        return json.get("id").asText();
    }

    double minimum() {
        return json.get("minimum").asDouble();
    }

    /** How far a value lies above the minimum, as a share of it; for a minimum of 0, in the objective's units. */
    double excess(double value) {
        return (value - minimum()) / (minimum() == 0 ? 1 : Math.abs(minimum()));
    }

    List<String> constraints() {
        return IntStream.rangeClosed(1, json.get("constraints").size())
                .mapToObj(k -> "g" + k)
                .toList();
    }

    /** A study with the default settings, in JSON. */
    String study() {
        ObjectNode study = Workspace.JSON.createObjectNode();
        study.set("inputs", json.get("inputs"));
        json.optional("conditions").ifPresent(conditions -> study.set("conditions", conditions));
        ObjectNode formulas = study.putObject("solver").put("type", "formula").putObject("formulas");
        formulas.set("f", json.get("f"));
        ObjectNode goal = study.putObject("goal").put("type", "optimization").put("minimize", "f");
        json.optional("scatter").ifPresent(scatter -> goal.set("scatter", scatter));
        for (String name : constraints()) {
            formulas.set(name, json.get("constraints").get(constraints().indexOf(name)));
            ObjectNode limit = goal.withArrayProperty("constraints")
                    .addObject()
                    .put("output", name)
                    .put("below", 0);
            json.optional("index").ifPresent(index -> limit.set("index", index));
        }
        formulas.fieldNames()
                .forEachRemaining(
                        name -> study.withArrayProperty("outputs").addObject().put("name", name));
        return study.toPrettyString();
    }

    /** The same problem, with the properties of its choices written into the formulas, where no model sees them. */
    DesignProblem withoutProperties() throws IOException {
        ObjectNode hidden = json.deepCopy();
        Map<String, String> formulas = new HashMap<>();
        hidden.get("inputs").valueStream().filter(input -> input.has("choices")).forEach(input -> {
            String name = input.get("name").asText();
            JsonNode choices = input.get("choices");
            ArrayNode names = ((ObjectNode) input).putArray("choices");
            choices.forEachEntry((choice, properties) -> {
                properties.forEachEntry((property, value) -> formulas.merge(
                        name + "." + property,
                        "(" + name + " == " + names.size() + ") * (" + value + ")",
                        (sum, term) -> sum + " + " + term));
                names.add(choice);
            });
        });
        String text = hidden.put("id", id() + "-hidden").toString();
        for (Map.Entry<String, String> formula : formulas.entrySet()) {
            text = text.replace(formula.getKey(), "(" + formula.getValue() + ")");
        }
        return new DesignProblem(Workspace.JSON.readTree(text));
    }

    /**
     * The true reliability index of each constraint at a design, from the formulas themselves, by sampling a widened
     * normal law.
     */
    double[] trueIndices(Study study, JsonNode design) throws IOException {
        List<Input> inputs = study.variables().space().inputs();
        Points normals = new Sobol(SAMPLE, inputs.size()).normal(new Seed(1).stream());
        Solver solver = study.createSolver();
        double[] failing = new double[constraints().size()];
        for (int i = 0; i < SAMPLE; i++) {
            double[] point = new double[inputs.size()];
            double weight = 1.0 / SAMPLE;
            for (int j = 0; j < point.length; j++) {
                Input input = inputs.get(j);
                double score = WIDENING * normals.get(i, j);
                double scatter = json.path("scatter").path(input.name()).asDouble();
                point[j] = input.law()
                        .map(law -> law.fromNormalScore(score))
                        .orElse(design.path(input.name()).asDouble() + scatter * score);
                weight *= input.law().isPresent() || scatter > 0
                        ? WIDENING * Normal.density(score) / Normal.density(score / WIDENING)
                        : 1;
            }
            double[] outputs = outputs(solver, point);
            for (int k = 0; k < failing.length; k++) {
                failing[k] += outputs[k + 1] > 0 ? weight : 0;
            }
        }
        return Arrays.stream(failing)
                .map(chance -> -Normal.quantile(Math.max(chance, 1e-18)))
                .toArray();
    }

    private static double[] outputs(Solver solver, double[] point) throws IOException {
        try {
            return solver.collect(point, Path.of(""));
        } catch (RunFailedException failed) {
            throw new AssertionError(failed);
        }
    }
}
