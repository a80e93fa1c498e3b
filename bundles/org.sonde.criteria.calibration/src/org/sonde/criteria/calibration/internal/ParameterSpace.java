package org.sonde.criteria.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.scenario.Scenarios;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.search.RandomSearch;

/** The parameters θ, which are the inputs that have no law. Each is given as a share of its range. */
final class ParameterSpace {
    /** The first step of a search, as a share of the range. */
    private static final double FIRST_STEP = 0.03;
    /** A search makes this many trials, and as many again for each parameter. */
    private static final int TRIALS = 30;

    final InputSpace inputs;

    /** The indices of the parameters among the inputs. */
    final int[] parameters;

    ParameterSpace(InputSpace space) {
        inputs = space;
        parameters = Scenarios.designInputs(space);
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
        return new Sobol(256, parameters.length)
                .uniform(random).rows().stream()
                        .map(theta -> Arrays.stream(theta)
                                .map(share -> clamp(1.08 * share - 0.04))
                                .toArray())
                        .toList();
    }

    /** The point that has this θ, and 0 for each uncertain input. */
    double[] design(double[] theta) {
        double[] design = new double[inputs.dimension()];
        for (int k = 0; k < parameters.length; k++) {
            design[parameters[k]] = parameter(k).spread(theta[k]);
        }
        return design;
    }

    /**
     * Minimises many functions of θ together, each from its own start. Random steps need no gradient, which a quantile lacks at
     * its minimum. Each direction is tried forwards and then backwards.
     *
     * @param values gives each function at its θ
     */
    RandomSearch.Minima minimise(double[][] starts, Function<double[][], double[]> values, RandomStream random) {
        double[] direction = new double[parameters.length];
        return new RandomSearch(TRIALS * (parameters.length + 1), 1, FIRST_STEP, 1.5, 0.88)
                .minimise(starts, values, round -> {
                    Arrays.setAll(direction, k -> round % 2 == 0 ? random.normal() : -direction[k]);
                    return (theta, step) -> {
                        double[] moved = new double[theta.length];
                        Arrays.setAll(moved, k -> clamp(theta[k] + step * direction[k]));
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
