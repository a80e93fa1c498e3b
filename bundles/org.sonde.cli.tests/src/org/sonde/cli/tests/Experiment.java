package org.sonde.cli.tests;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;

/**
 * An inference with made-up measurements of a curve, whose solver is a formula. Its exact posterior comes from a long
 * Markov chain on that formula, which shares no code with the goal.
 *
 * @param ranges of the parameters a, b, c and so on, each uniform
 * @param formula of those and of t, which goes from 0 to {@code end}
 * @param modeOf the mode in which a point lies, counted from 0
 */
record Experiment(
        String id,
        double[][] ranges,
        double[] truth,
        String formula,
        double end,
        int points,
        double error,
        ToIntFunction<double[]> modeOf) {
    private static final int DRAWS = 200_000;

    /** The problems on which the method was developed. */
    static List<Experiment> known() {
        return List.of(
                new Experiment(
                        "smooth",
                        new double[][] {{1, 5}, {0.1, 1}, {0, 2}},
                        new double[] {3.1, 0.42, 0.7},
                        "a * exp(-b * t) + c",
                        10,
                        30,
                        0.05,
                        any -> 0),
                new Experiment(
                        "two-modes",
                        new double[][] {{0.2, 3}, {0.4, 4}, {1, 3}},
                        new double[] {0.6, 2.2, 2},
                        "c * (exp(-a * t) + exp(-b * t))",
                        5,
                        25,
                        0.03,
                        point -> point[0] < point[1] ? 0 : 1),
                new Experiment(
                        "undetermined",
                        new double[][] {{1, 4}, {1, 3}, {0.2, 1.5}, {0, 1}},
                        new double[] {2, 2.2, 0.8, 0.5},
                        "a * b * (1 - exp(-c * t)) + 0.001 * d * t",
                        6,
                        20,
                        0.1,
                        any -> 0));
    }

    /** Others, on which no default was chosen. */
    static List<Experiment> further() {
        return List.of(
                new Experiment(
                        "five",
                        new double[][] {{1, 3}, {0.1, 0.6}, {1.6, 2.4}, {-0.5, 0.5}, {-1, 1}},
                        new double[] {2.1, 0.3, 2.05, 0.2, 0.3},
                        "a * exp(-b * t) * cos(c * t + d) + e",
                        6,
                        40,
                        0.05,
                        any -> 0),
                new Experiment(
                        "resonance",
                        new double[][] {{0.7, 1.6}, {0.08, 0.4}, {0.5, 2}},
                        new double[] {1.1, 0.15, 1.2},
                        "c / sqrt((1 - (t / a)^2)^2 + (2 * b * t / a)^2)",
                        2.5,
                        40,
                        0.05,
                        any -> 0),
                new Experiment(
                        "mirror",
                        new double[][] {{-2, 3}, {0.2, 2}},
                        new double[] {1.4, 0.9},
                        "(a^2 + 0.004 * a) * t / (b + t)",
                        5,
                        15,
                        0.04,
                        point -> point[0] < 0 ? 0 : 1),
                new Experiment(
                        "growth",
                        new double[][] {{5, 15}, {0.4, 2}, {2, 7}, {0, 2}},
                        new double[] {9, 1.1, 4.4, 0.6},
                        "a / (1 + exp(-b * (t - c))) + d",
                        10,
                        25,
                        0.15,
                        any -> 0));
    }

    List<String> names() {
        return IntStream.range(0, ranges.length)
                .mapToObj(j -> String.valueOf((char) ('a' + j)))
                .toList();
    }

    /** The same with parameters that are drawn from the ranges. */
    Experiment drawn(RandomStream random) {
        return new Experiment(
                id,
                ranges,
                Stream.of(ranges)
                        .mapToDouble(range -> range[0] + (range[1] - range[0]) * random.uniform())
                        .toArray(),
                formula,
                end,
                points,
                error,
                modeOf);
    }

    private double[] times() {
        return IntStream.range(0, points)
                .mapToDouble(i -> end * i / (points - 1))
                .toArray();
    }

    private UnaryOperator<double[]> solver() {
        try {
            Expression parsed = Expression.parse(
                    formula, Stream.concat(names().stream(), Stream.of("t")).toList());
            double[] times = times();
            return point -> {
                double[] values = Arrays.copyOf(point, point.length + 1);
                return Arrays.stream(times)
                        .map(time -> {
                            values[point.length] = time;
                            return parsed.evaluate(values);
                        })
                        .toArray();
            };
        } catch (ExpressionException mistake) {
            throw new IllegalArgumentException(mistake);
        }
    }

    double[] measurements(long seed) {
        double[] values = solver().apply(truth);
        Rows.addScaled(values, error, new Seed(seed).derive(id).stream().normals(points));
        return values;
    }

    /** Writes the measurements, and returns the study. */
    String study(Workspace workspace, double[] measurements, boolean errorIsKnown) throws IOException {
        workspace.table("test.csv", "t,y", Points.ofColumns(times(), measurements));
        return """
                inputs: %s
                outputs: [{name: y, along: t}]
                solver: {type: formula, formulas: {y: "%s"}, grid: {range: [0, %s], points: %d}}
                goal: {type: inference, measurements: test.csv, error: {y: %s}}
                """.formatted(
                IntStream.range(0, ranges.length)
                        .mapToObj(j -> "{name: " + names().get(j) + ", range: " + Arrays.toString(ranges[j]) + "}")
                        .toList(),
                formula,
                end,
                points,
                errorIsKnown ? error : "estimate");
    }

    /** By parallel tempering, with moves of differential evolution among each chain's past. The error is known. */
    List<double[]> exactPosterior(double[] measurements) {
        UnaryOperator<double[]> solver = solver();
        ToDoubleFunction<double[]> misfit = point ->
                IntStream.range(0, point.length).allMatch(j -> point[j] >= ranges[j][0] && point[j] <= ranges[j][1])
                        ? 0.5 * Rows.squaredDistance(solver.apply(point), measurements) / (error * error)
                        : Double.POSITIVE_INFINITY;
        RandomStream random = new Seed(1).stream();
        int chains = 9;
        double[][] points =
                IntStream.range(0, chains).mapToObj(k -> drawn(random).truth).toArray(double[][]::new);
        double[] misfits = Stream.of(points).mapToDouble(misfit).toArray();
        List<List<double[]>> pasts = IntStream.range(0, chains)
                .<List<double[]>>mapToObj(k -> new ArrayList<>(
                        Stream.generate(() -> drawn(random).truth).limit(50).toList()))
                .toList();
        for (int step = 0; step < DRAWS; step++) {
            for (int k = 0; k < chains; k++) {
                List<double[]> past = pasts.get(k);
                double[] trial = points[k].clone();
                double stride = step % 5 == 0 ? 1 : Math.pow(10, -2 * random.uniform());
                Rows.addScaled(trial, stride, past.get(past.size() / 4 + random.below(past.size() - past.size() / 4)));
                Rows.addScaled(trial, -stride, past.get(past.size() / 4 + random.below(past.size() - past.size() / 4)));
                double tried = misfit.applyAsDouble(trial);
                if (Math.log(random.uniform()) < Math.pow(4, -k) * (misfits[k] - tried)) {
                    points[k] = trial;
                    misfits[k] = tried;
                }
                if (k > 0 && Math.log(random.uniform()) < 3 * Math.pow(4, -k) * (misfits[k - 1] - misfits[k])) {
                    Collections.swap(Arrays.asList(points), k, k - 1);
                    double held = misfits[k];
                    misfits[k] = misfits[k - 1];
                    misfits[k - 1] = held;
                }
                if (step % 10 == 0) {
                    past.add(points[k]);
                }
            }
        }
        return pasts.get(0).subList(pasts.get(0).size() / 5, pasts.get(0).size());
    }
}
