package org.sonde.cli.tests;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;

/** Optimisation problems with known answers, as studies that a formula solves. */
final class Optima {
    static final double BRANIN_MINIMUM = 0.397887357729738;
    static final double HARTMANN_MINIMUM = -3.322368011415515;
    static final double[][] BRANIN_MINIMISERS = {{-Math.PI, 12.275}, {Math.PI, 2.275}, {3 * Math.PI, 2.475}};

    /** Osyczka and Kundu (1995). From (0, 80), the true front dominates 16,795. */
    static final String OSYCZKA = """
        inputs: [{name: x1, range: [0, 10]}, {name: x2, range: [0, 10]}, {name: x3, range: [1, 5]},
          {name: x4, range: [0, 6]}, {name: x5, range: [1, 5]}, {name: x6, range: [0, 10]}]
        outputs: [{name: f1}, {name: f2}, {name: c1}, {name: c2}, {name: c3}, {name: c4}, {name: c5}, {name: c6}]
        solver:
          type: formula
          formulas:
            f1: -(25*(x1-2)^2 + (x2-2)^2 + (x3-1)^2 + (x4-4)^2 + (x5-1)^2)
            f2: x1^2 + x2^2 + x3^2 + x4^2 + x5^2 + x6^2
            c1: x1 + x2 - 2
            c2: 6 - x1 - x2
            c3: 2 - x2 + x1
            c4: 2 - x1 + 3*x2
            c5: 4 - (x3-3)^2 - x4
            c6: (x5-3)^2 + x6 - 4
        goal:
          type: optimization
          minimize: [f1, f2]
          constraints: [{output: c1, above: 0}, {output: c2, above: 0}, {output: c3, above: 0},
            {output: c4, above: 0}, {output: c5, above: 0}, {output: c6, above: 0}]
        """;

    private static final double[] HEIGHTS = {1, 1.2, 3, 3.2};
    private static final double[][] STEEPNESS = {
        {10, 3, 17, 3.5, 1.7, 8}, {0.05, 10, 17, 0.1, 8, 14}, {3, 3.5, 1.7, 10, 17, 8}, {17, 8, 0.05, 10, 0.1, 14}
    };
    private static final double[][] CENTRES = {
        {0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886},
        {0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
        {0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.6650},
        {0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381}
    };

    private Optima() {}

    /** Minimises a formula of x1, x2 and so on, which share one range. */
    static String study(String formula, int inputs, double lower, double upper) {
        return """
        inputs: %s
        outputs: [{name: y}]
        solver: {type: formula, formulas: {y: "%s"}}
        goal: {type: optimization, minimize: [y]}
        """.formatted(
                        IntStream.rangeClosed(1, inputs)
                                .mapToObj(j -> "{name: x" + j + ", range: [" + lower + ", " + upper + "]}")
                                .toList(),
                        formula);
    }

    /** Branin's function of two expressions. */
    static String branin(String first, String second) {
        return "((B - 5.1/(4*pi^2)*A^2 + 5/pi*A - 6)^2 + 10*(1 - 1/(8*pi))*cos(A) + 10)"
                .replace("A", first)
                .replace("B", second);
    }

    /** On the unit square. */
    static String branin() {
        return study(branin("(15*x1 - 5)", "(15*x2)"), 2, 0, 1);
    }

    static double branin(double first, double second) {
        return Math.pow(second - 5.1 / (4 * Math.PI * Math.PI) * first * first + 5 / Math.PI * first - 6, 2)
                + 10 * (1 - 1 / (8 * Math.PI)) * Math.cos(first)
                + 10;
    }

    static String hartmann() {
        return study(
                IntStream.range(0, 4)
                        .mapToObj(i -> "-" + HEIGHTS[i] + "*exp("
                                + IntStream.range(0, 6)
                                        .mapToObj(j ->
                                                "-" + STEEPNESS[i][j] + "*(x" + (j + 1) + "-" + CENTRES[i][j] + ")^2")
                                        .collect(Collectors.joining())
                                + ")")
                        .collect(Collectors.joining()),
                6,
                0,
                1);
    }

    static double hartmann(double[] x) {
        return -IntStream.range(0, 4)
                .mapToDouble(i -> HEIGHTS[i]
                        * Math.exp(-IntStream.range(0, 6)
                                .mapToDouble(j -> STEEPNESS[i][j] * Math.pow(x[j] - CENTRES[i][j], 2))
                                .sum()))
                .sum();
    }

    /** Writes runs.csv, with the inputs x1, x2 and so on, and y. */
    static void giveRuns(Workspace workspace, List<double[]> points, ToDoubleFunction<double[]> solver)
            throws IOException {
        int inputs = points.get(0).length;
        workspace.table(
                "runs.csv",
                IntStream.rangeClosed(1, inputs).mapToObj(j -> "x" + j + ",").collect(Collectors.joining()) + "y",
                Points.of(
                        inputs + 1,
                        points.stream()
                                .map(point -> DoubleStream.concat(
                                                Arrays.stream(point), DoubleStream.of(solver.applyAsDouble(point)))
                                        .toArray())
                                .toList()));
    }

    /** The area that the front in a result dominates below a reference, for two outputs that are minimised. */
    static double hypervolume(Answer answer, String first, double firstBound, String second, double secondBound) {
        double area = 0;
        double ceiling = secondBound;
        for (JsonNode design : answer.json().get("front")) {
            double height = design.get("outputs").get(second).asDouble();
            area += Math.max(0, firstBound - design.get("outputs").get(first).asDouble())
                    * Math.max(0, ceiling - height);
            ceiling = Math.min(ceiling, height);
        }
        return area;
    }
}
