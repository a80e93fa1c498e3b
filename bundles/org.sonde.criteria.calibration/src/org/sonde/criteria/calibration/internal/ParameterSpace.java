package org.sonde.criteria.calibration.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.search.Bisection;
import org.sonde.numerics.search.RandomSearch;

/** The parameters θ, which are the inputs that have no law. Each is given as a share of its range. */
final class ParameterSpace {
    /** The first step of a search, as a share of the range. */
    private static final double FIRST_STEP = 0.03;
    /** A search makes this many trials, and as many again for each parameter. */
    private static final int TRIALS = 30;

    private static final int HALVINGS = 24;
    private static final int SHARES_TRIED = 4096;

    final InputSpace inputs;

    /** The indices of the parameters among the inputs. */
    final int[] parameters;

    /** A θ well within the region that the conditions leave. */
    private final Lazy<double[]> anchor = new Lazy<>(this::anchor);

    ParameterSpace(InputSpace space) {
        inputs = space;
        parameters = Ranks.where(space.dimension(), j -> space.inputs().get(j).isFree());
    }

    Input parameter(int index) {
        return inputs.inputs().get(parameters[index]);
    }

    /** Values of θ that fill its ranges, bounds included. */
    List<double[]> grid(RandomStream random) {
        if (parameters.length == 1) {
            return IntStream.rangeClosed(0, 96)
                    .mapToObj(k -> new double[] {k / 96.0})
                    .toList();
        }
        return Lists.map(
                new Sobol(256, parameters.length).uniform(random).rows(),
                theta -> Rows.map(theta, share -> clamp(1.08 * share - 0.04)));
    }

    /** The point that has this θ. If it breaks a condition, it moves towards the {@link #anchor}. */
    double[] design(double[] theta) {
        double[] design = unchecked(theta);
        if (inputs.allows(design)) {
            return design;
        }
        DoubleFunction<double[]> along = share -> unchecked(Rows.between(anchor.get(), theta, share));
        return along.apply(Bisection.edge(0, 1, HALVINGS, share -> inputs.allows(along.apply(share))));
    }

    /** Of the allowed points, the one nearest to their mean.  */
    private double[] anchor() {
        List<double[]> thetas = Lists.map(
                inputs.allowedPoints(SHARES_TRIED, new Seed(1).stream()).rows(),
                point -> Rows.of(parameters.length, k -> share(parameter(k), point[parameters[k]])));
        double[] mean = new double[parameters.length];
        thetas.forEach(theta -> Rows.addScaled(mean, 1.0 / thetas.size(), theta));
        return Collections.min(thetas, Comparator.comparingDouble(theta -> Rows.squaredDistance(theta, mean)));
    }

    private static double share(Input input, double value) {
        return Bisection.edge(1, 0, 2 * HALVINGS, share -> input.spread(share) >= value);
    }

    /** The point that has this θ and the constants, and 0 for each uncertain input. */
    private double[] unchecked(double[] theta) {
        double[] design = Rows.of(inputs.inputs(), input -> input.isConstant() ? input.lower() : 0);
        for (int k = 0; k < parameters.length; k++) {
            design[parameters[k]] = parameter(k).spread(theta[k]);
        }
        return design;
    }

    /**
     * Minimises many functions of θ together, each from its own start. Random steps need no gradient, which a quantile
     * lacks at its minimum. Each direction is tried forwards and then backwards.
     *
     * @param values gives each function at its θ
     */
    RandomSearch.Minima minimise(double[][] starts, Function<double[][], double[]> values, RandomStream random) {
        double[] direction = new double[parameters.length];
        return new RandomSearch(TRIALS * (parameters.length + 1), 1, FIRST_STEP, 1.5, 0.88)
                .minimise(starts, values, round -> {
                    Arrays.setAll(direction, k -> round % 2 == 0 ? random.normal() : -direction[k]);
                    return (theta, step) -> {
                        double[] moved = Rows.of(theta.length, k -> clamp(theta[k] + step * direction[k]));
                        return moved;
                    };
                });
    }

    /** Takes values of θ in order, and skips any that is closer than {@code distance} to one already taken. */
    static List<double[]> apart(Stream<double[]> thetas, double distance, int count) {
        return Points.apart(thetas, (first, second) -> Math.sqrt(Rows.squaredDistance(first, second)), distance, count);
    }

    private static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
