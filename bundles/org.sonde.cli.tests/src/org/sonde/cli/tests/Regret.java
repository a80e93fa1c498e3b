package org.sonde.cli.tests;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A calibration whose answer brute force gives: θ on a fine grid, and u at the middles of equal slices.
 *
 * @param cost of θ and then u, each as shares of their ranges
 */
record Regret(String study, int parameters, double lower, double upper, ToDoubleBiFunction<double[], double[]> cost) {
    static final Regret BRANIN = new Regret(
            """
        inputs: [{name: t1, range: [-5, 10]}, {name: u, law: uniform, range: [0, 15]}]
        outputs: [{name: J}]
        solver: {type: formula, formulas: {J: "1 + %s / 50"}}
        """.formatted(Optima.branin("t1", "u")),
            1,
            -5,
            10,
            (t, u) -> 1 + Optima.branin(15 * t[0] - 5, 15 * u[0]) / 50);

    static final Regret TWO_BY_TWO = new Regret(
            """
        inputs: [{name: t1, range: [0, 1]}, {name: t2, range: [0, 1]},
          {name: u, law: uniform, range: [0, 1]}, {name: v, law: uniform, range: [0, 1]}]
        outputs: [{name: J}]
        solver: {type: formula, formulas: {J: 1 + u + 4 * (t1 - u^2)^2 + 3 * (t2 - 0.3 * t1 - 0.6 * sin(2 * v))^2}}
        """,
            2,
            0,
            1,
            (t, u) -> 1
                    + u[0]
                    + 4 * Math.pow(t[0] - u[0] * u[0], 2)
                    + 3 * Math.pow(t[1] - 0.3 * t[0] - 0.6 * Math.sin(2 * u[1]), 2));

    /** There are as many uncertain inputs as parameters. */
    private List<double[]> grid(int side, double offset) {
        return IntStream.range(0, (int) Math.pow(side, parameters))
                .mapToObj(index -> IntStream.range(0, parameters)
                        .mapToDouble(k -> ((int) (index / Math.pow(side, k)) % side + offset) / (side - 1 + 2 * offset))
                        .toArray())
                .toList();
    }

    /** The figure at any θ, given as shares: α if {@code level} is below 1, and otherwise Γ for that α. */
    ToDoubleFunction<double[]> figure(double level) {
        List<double[]> scenarios = grid(parameters == 1 ? 4000 : 80, 0.5);
        List<double[]> thetas = thetas();
        double[] minima = scenarios.stream()
                .mapToDouble(u -> thetas.stream()
                        .mapToDouble(t -> cost.applyAsDouble(t, u))
                        .min()
                        .orElseThrow())
                .toArray();
        return theta -> {
            DoubleStream ratios = IntStream.range(0, minima.length)
                    .mapToDouble(i -> cost.applyAsDouble(theta, scenarios.get(i)) / minima[i]);
            return level < 1
                    ? Trials.percentile(ratios, level)
                    : ratios.filter(ratio -> ratio <= level).count() / (double) minima.length;
        };
    }

    List<double[]> thetas() {
        return grid(parameters == 1 ? 1501 : 51, 0);
    }

    /** The θ of a result, as shares. */
    double[] chosen(Answer answer) {
        return IntStream.rangeClosed(1, parameters)
                .mapToDouble(k -> (answer.json().at("/best/inputs/t" + k).asDouble() - lower) / (upper - lower))
                .toArray();
    }

    String asking(double level) {
        return study + "goal: {type: calibration, output: J, " + (level < 1 ? "level: " : "alpha: ") + level + "}\n";
    }
}
