package org.sonde.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Move;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.sampling.TemperedSampler;

/**
 * Finds points that meet a space's conditions, evenly spread over the region that those leave. Most regions are hit by
 * Sobol points. For a thin one, those are tempered towards it.
 */
final class AllowedPoints {
    private static final int TRIED = 1 << 15;
    private static final int FEWEST = 2048;
    private static final int MOVES = 20;

    /** The logarithm of the penalty for a usual breach, at the temperature 1. */
    private static final double LOG_PENALTY = 40;

    private final List<Condition> conditions;
    private final UnaryOperator<Points> fromCube;
    private final int dimension;
    private final RandomStream random = new Seed(1).derive("conditions").stream();

    /** {@code fromCube} maps the unit cube onto the inputs. */
    AllowedPoints(List<Condition> conditions, UnaryOperator<Points> fromCube, int dimension) {
        this.conditions = conditions;
        this.fromCube = fromCube;
        this.dimension = dimension;
    }

    /** Points of the unit cube; none if none was found. */
    List<double[]> find() {
        Points cube = new Sobol(TRIED, dimension).uniform(random);
        // Each condition counts by its usual breach, whatever its units.
        double[] units = Rows.of(
                conditions,
                condition -> Arrays.stream(breaches(condition, fromCube.apply(cube)))
                        .filter(breach -> breach > 0 && Double.isFinite(breach))
                        .average()
                        .orElse(1));
        List<double[]> found = allowed(cube, units);
        if (found.size() >= FEWEST) {
            return found;
        }
        Function<Points, DoubleFunction<double[]>> density = points -> {
            double[] totals = totals(points, units);
            return temperature -> Rows.map(totals, total -> -total * Math.expm1(LOG_PENALTY * temperature));
        };
        TemperedSampler sampler = new TemperedSampler(density, Collections.nCopies(MOVES, Move.DIFFERENTIAL), random);
        return allowed(sampler.settle(cube, FEWEST), units);
    }

    private List<double[]> allowed(Points cube, double[] units) {
        double[] totals = totals(cube, units);
        return Lists.at(Ranks.where(totals.length, i -> totals[i] == 0), cube::row);
    }

    /** The sum of the breaches. It is at most 1e10, and infinite outside the cube. */
    private double[] totals(Points cube, double[] units) {
        Points inside = Points.ofColumns(Rows.matrix(
                Rows.columns(cube), column -> Rows.map(column, share -> share > 0 && share < 1 ? share : 0.5)));
        Points points = fromCube.apply(inside);
        double[] totals = new double[cube.size()];
        for (int k = 0; k < units.length; k++) {
            Rows.addScaled(totals, 1 / units[k], breaches(conditions.get(k), points));
        }
        return Rows.of(
                totals.length,
                i -> Arrays.equals(cube.row(i), inside.row(i)) ? Math.min(1e10, totals[i]) : Double.POSITIVE_INFINITY);
    }

    private static double[] breaches(Condition condition, Points points) {
        return Rows.map(Rows.of(points.rows(), condition.breach()), breach -> Math.max(0, breach));
    }
}
