package org.sonde.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;

/**
 * Finds points that meet a space's conditions, evenly spread over the region that those leave. Most regions are hit by Sobol points. For a
 * thin one, the nearest misses walk into it, and then walk about within it.
 */
final class AllowedPoints {
    private static final int TRIED = 1 << 15;
    private static final int FEWEST = 2048;
    private static final int WALKERS = 64;
    private static final int STEPS_TO_ENTER = 2000;
    private static final int STEPS_BETWEEN = 30;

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
        double[][] breaches = breaches(cube);
        // Each condition counts by its usual breach, whatever its units.
        double[] units = Stream.of(breaches)
                .mapToDouble(each -> Arrays.stream(each)
                        .filter(breach -> breach > 0 && Double.isFinite(breach))
                        .average()
                        .orElse(1))
                .toArray();
        double[] totals = total(breaches, units);
        List<double[]> found = new ArrayList<>(IntStream.range(0, TRIED)
                .filter(i -> totals[i] == 0)
                .mapToObj(cube::row)
                .toList());
        if (found.size() >= FEWEST) {
            return found;
        }
        List<double[]> walkers = new ArrayList<>(
                cube.select(Arrays.copyOf(Ranks.rising(totals), WALKERS)).rows());
        double[] left = total(breaches(Points.of(dimension, walkers)), units);
        for (int step = 0; step < STEPS_TO_ENTER && Arrays.stream(left).anyMatch(breach -> breach > 0); step++) {
            walk(walkers, left, units);
        }
        while (found.size() < FEWEST && Arrays.stream(left).anyMatch(breach -> breach == 0)) {
            IntStream.range(0, STEPS_BETWEEN).forEach(step -> walk(walkers, left, units));
            IntStream.range(0, WALKERS)
                    .filter(k -> left[k] == 0)
                    .mapToObj(walkers::get)
                    .forEach(found::add);
        }
        return found;
    }

    /** One step of each walker, which is taken unless it breaks the conditions more. Differences between walkers follow a thin region. */
    private void walk(List<double[]> walkers, double[] left, double[] units) {
        List<double[]> trials = Lists.map(walkers, walker -> {
            double[] trial = walker.clone();
            Rows.addScaled(trial, Math.pow(10, -1 - 5 * random.uniform()), random.normals(dimension));
            double stride = Math.pow(random.uniform(), 3);
            Rows.addScaled(trial, stride, walkers.get(random.below(WALKERS)));
            Rows.addScaled(trial, -stride, walkers.get(random.below(WALKERS)));
            return Arrays.stream(trial).allMatch(share -> share > 0 && share < 1) ? trial : walker;
        });
        double[] totals = total(breaches(Points.of(dimension, trials)), units);
        for (int k = 0; k < WALKERS; k++) {
            if (totals[k] <= left[k]) {
                walkers.set(k, trials.get(k));
                left[k] = totals[k];
            }
        }
    }

    private double[][] breaches(Points cube) {
        List<double[]> points = fromCube.apply(cube).rows();
        return Rows.matrix(
                conditions,
                condition -> points.stream()
                        .mapToDouble(condition.breach())
                        .map(breach -> Math.max(0, breach))
                        .toArray());
    }

    private static double[] total(double[][] breaches, double[] units) {
        return Rows.of(
                breaches[0].length,
                i -> Rows.sum(
                        units.length,
                        k -> breaches[k][i] == 0 ? 0 : Math.max(Double.MIN_NORMAL, breaches[k][i] / units[k])));
    }
}
