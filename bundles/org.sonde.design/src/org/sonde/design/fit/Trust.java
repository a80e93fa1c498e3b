package org.sonde.design.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sonde.design.goal.Figure;
import org.sonde.gp.OutputModel;
import org.sonde.gp.OutputPrediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.search.Bisection;
import org.sonde.numerics.special.Normal;

/**
 * How far each model's standard deviations can be trusted. Each run was predicted before its result was known. The
 * errors of those predictions show what fitted hyperparameters and chosen runs hide from the model itself (Dawid,
 * 1984).
 *
 * @param residuals by output: the standardised residual of each such prediction, the latest last
 */
public record Trust(Map<Integer, List<Double>> residuals) {
    /** The inflation before any residual, and the number of residuals that it counts as. */
    private static final double PRIOR = 2;

    private static final double PRIOR_COUNT = 3;

    /** The model changes with each run, so each residual counts by this much less than the next. */
    private static final double MEMORY = 0.93;

    /** A greater residual shows something that the model lacked. It counts as this, since the model changes. */
    private static final double SURPRISE = 4;

    private static final int HALVINGS = 16;

    /** From the residuals of each step, in order. */
    public static Trust of(Stream<Map<Integer, List<Double>>> steps) {
        Map<Integer, List<Double>> all = new TreeMap<>();
        steps.forEachOrdered(step -> step.forEach((output, own) ->
                all.computeIfAbsent(output, any -> new ArrayList<>()).addAll(own)));
        return new Trust(all);
    }

    /**
     * The z at which a prediction's quantile Φ(z) meets a result. It is cut off at 8.
     *
     * @param error the standard error of the result, apart from the model's own noise
     */
    static double residual(OutputModel model, double[] point, double result, double error) {
        OutputPrediction there = model.predict(Points.of(point));
        double median = there.median(0);
        double noise = Math.hypot(
                Math.hypot(model.noiseAt(median) + model.scatter(point), error), model.stepAt(median) / Math.sqrt(12));
        return Bisection.edge(
                0,
                8 * Math.signum(result - median),
                HALVINGS,
                z -> Math.hypot(there.quantile(0, z) - median, z * noise) < Math.abs(result - median));
    }

    public static boolean isSurprise(double residual) {
        return Math.abs(residual) > SURPRISE;
    }

    /** The root mean square of the recent residuals, and at least 1. A predicted floor tells nothing. */
    public double inflation(int output) {
        double squares = PRIOR_COUNT * PRIOR * PRIOR;
        double count = PRIOR_COUNT;
        for (double residual : residuals.getOrDefault(output, List.of())) {
            if (residual != 0) {
                squares = MEMORY * squares + Math.min(SURPRISE * SURPRISE, residual * residual);
                count = MEMORY * count + 1;
            }
        }
        return Math.max(1, Math.sqrt(squares / count));
    }

    /**
     * The same for a prediction anywhere. The runs have tested a model only where its goal looked, so they cannot lower
     * the prior.
     */
    public double inflationAnywhere(int output) {
        return Math.max(PRIOR, inflation(output));
    }

    /** None before the first prediction. */
    public List<Figure> figures() {
        double reach = Normal.quantile(0.975);
        OptionalDouble coverage = residuals.values().stream()
                .flatMap(List::stream)
                .mapToDouble(residual -> Math.abs(residual) <= reach ? 1 : 0)
                .average();
        return coverage.isEmpty()
                ? List.of()
                : List.of(
                        new Figure(
                                "coverage",
                                "Share of the runs that fell within the 95% interval predicted for them:",
                                coverage.getAsDouble(),
                                2),
                        new Figure(
                                "inflation",
                                "Factor that those runs call for on the model's standard deviation:",
                                Rows.max(Rows.of(residuals.keySet(), this::inflation)),
                                2));
    }
}
