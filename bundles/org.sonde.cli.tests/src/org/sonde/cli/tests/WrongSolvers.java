package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Limit;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;

/**
 * Solvers for which a problem's true answer is wrong by a known factor. Each takes normal scores. A model of the
 * problem's own solver is then sure and wrong, as one is after an unnoticed change or a missed failure mode.
 */
final class WrongSolvers {
    private static final int POINTS = 1 << 18;
    private static final int HALVINGS = 12;

    /** The standard deviation of the sample's scores. It puts enough points into rare events. */
    private static final double WIDTH = 1.6;

    private final Problem problem;
    private final Expression formula;
    private final JointLaw law;
    private final Limit limit;
    private final WeightedPoints scores;
    private final double probability;

    WrongSolvers(Problem problem, InputSpace space) {
        this.problem = problem;
        law = space.measure();
        try {
            formula = Expression.parse(problem.formula(), space.names());
        } catch (ExpressionException error) {
            throw new IllegalArgumentException(problem.id(), error);
        }
        limit = new Limit(
                Double.parseDouble(problem.limit().split(" ")[1]),
                problem.limit().startsWith("above"));
        List<double[]> wide = new Sobol(POINTS, space.dimension())
                .normal(new Seed(1).stream()).rows().stream()
                        .map(point ->
                                Arrays.stream(point).map(score -> WIDTH * score).toArray())
                        .toList();
        scores = WeightedPoints.normalised(
                Points.of(space.dimension(), wide),
                wide.stream()
                        .mapToDouble(point -> Math.exp(-0.5
                                * (1 - 1 / (WIDTH * WIDTH))
                                * Arrays.stream(point).map(u -> u * u).sum()))
                        .toArray());
        probability = probability(this::right);
    }

    /** The problem's own solver, at some inputs. */
    double atInputs(double[] inputs) {
        double value = formula.evaluate(inputs);
        return problem.print()
                .map(format -> Double.parseDouble(String.format(Locale.ROOT, format, value)))
                .orElse(value);
    }

    double[] scores(double[] inputs) {
        return law.toStandardNormal(Points.of(inputs)).row(0);
    }

    private double right(double[] point) {
        return atInputs(law.fromStandardNormal(Points.of(point)).row(0));
    }

    private double probability(ToDoubleFunction<double[]> solver) {
        return scores.integrate(
                i -> limit.excess(solver.applyAsDouble(scores.points().row(i))) > 0 ? 1 : 0);
    }

    /**
     * The limit state is moved along the rays from the medians: evenly, or by an amount that varies from none to twice
     * the mean.
     */
    ToDoubleFunction<double[]> moved(double factor, boolean even) {
        DoubleFunction<ToDoubleFunction<double[]>> by = amount -> point -> {
            double wave = even
                    ? 0
                    : Math.sin(2
                            * IntStream.range(0, point.length)
                                    .mapToDouble(j -> Math.cos(2.4 * j + 1) * point[j])
                                    .sum());
            double scale = Math.exp(amount * (1 + wave));
            return right(Arrays.stream(point).map(score -> scale * score).toArray());
        };
        return solved(by, factor, -1, 1);
    }

    /** One input's normal score is shifted, for the input and the direction that raise the probability most. */
    ToDoubleFunction<double[]> shifted(double factor) {
        List<DoubleFunction<ToDoubleFunction<double[]>>> families = new ArrayList<>();
        for (int k = 0; k < 2 * law.dimension(); k++) {
            int side = k;
            families.add(amount -> point -> {
                double[] moved = point.clone();
                moved[side / 2] += side % 2 == 0 ? amount : -amount;
                return right(moved);
            });
        }
        double[] raised = families.stream()
                .mapToDouble(family -> -probability(family.apply(0.5)))
                .toArray();
        return solved(families.get(Ranks.least(raised)), factor, 0, 3);
    }

    /**
     * A further failure mode, of which the output shows no sign before it: a half-space beyond some distance along a
     * unit vector.
     */
    ToDoubleFunction<double[]> withHiddenMode(double factor, double[] direction) {
        double failing = limit.threshold() + (limit.above() ? 1 : -1);
        return solved(
                distance -> point -> IntStream.range(0, point.length)
                                        .mapToDouble(j -> direction[j] * point[j])
                                        .sum()
                                > -distance
                        ? failing
                        : right(point),
                factor,
                -7,
                0);
    }

    /**
     * The member of a family, whose probability rises with its parameter, that has a multiple of the true probability.
     */
    private ToDoubleFunction<double[]> solved(
            DoubleFunction<ToDoubleFunction<double[]>> family, double factor, double from, double to) {
        double low = from;
        double high = to;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = 0.5 * (low + high);
            if (probability(family.apply(middle)) > factor * probability) {
                high = middle;
            } else {
                low = middle;
            }
        }
        ToDoubleFunction<double[]> found = family.apply(0.5 * (low + high));
        assertEquals(factor, probability(found) / probability, 0.05 * factor, problem.id());
        return found;
    }
}
