package org.sonde.criteria.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Sobol;

/** The inputs as parameters θ, each given as a share of its range, and uncertain inputs u. */
final class Split {
    /** Of a search: its first step, and the trials that it makes, at least and for each parameter. */
    private static final double FIRST_STEP = 0.03;

    private static final int TRIALS = 30;

    final InputSpace space;

    /** The indices of the parameters among the inputs. */
    final int[] parameters;

    Split(InputSpace space) {
        this.space = space;
        parameters = IntStream.range(0, space.dimension())
                .filter(j -> space.inputs().get(j).law().isEmpty())
                .toArray();
    }

    Input parameter(int index) {
        return space.inputs().get(parameters[index]);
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

    /** Each scenario with its own θ. */
    Points join(IntFunction<double[]> theta, Points scenarios) {
        double[][] columns = IntStream.range(0, space.dimension())
                .mapToObj(scenarios::column)
                .toArray(double[][]::new);
        for (int k = 0; k < parameters.length; k++) {
            Input input = parameter(k);
            for (int i = 0; i < scenarios.size(); i++) {
                columns[parameters[k]][i] = input.spread(theta.apply(i)[k]);
            }
        }
        return Points.ofColumns(columns);
    }

    /**
     * Lowers many functions of θ together, each from its own start, by random steps that grow while they succeed. They need no
     * slope, which a quantile lacks at its minimum.
     *
     * @param thetas are moved to the minima
     * @param values gives each function at its θ
     * @return the minima
     */
    double[] minimise(double[][] thetas, Function<double[][], double[]> values, RandomStream random) {
        double[] least = values.apply(thetas);
        double[] steps = new double[thetas.length];
        Arrays.fill(steps, FIRST_STEP);
        double[] direction = new double[parameters.length];
        for (int round = 0; round < TRIALS * (parameters.length + 1); round++) {
            int turn = round;
            Arrays.setAll(direction, k -> turn % 2 == 0 ? random.normal() : -direction[k]);
            double[][] trials = new double[thetas.length][parameters.length];
            for (int i = 0; i < trials.length; i++) {
                for (int k = 0; k < direction.length; k++) {
                    trials[i][k] = clamp(thetas[i][k] + steps[i] * direction[k]);
                }
            }
            double[] found = values.apply(trials);
            for (int i = 0; i < trials.length; i++) {
                steps[i] *= found[i] < least[i] ? 1.5 : 0.88;
                thetas[i] = found[i] < least[i] ? trials[i] : thetas[i];
                least[i] = Math.min(least[i], found[i]);
            }
        }
        return least;
    }

    /** The first of some values of θ, in their order, that each lie at least so far from those kept before. */
    static List<double[]> apart(Stream<double[]> thetas, double distance, int count) {
        return Points.apart(thetas, (first, second) -> Math.sqrt(Rows.squaredDistance(first, second)), distance, count);
    }

    private static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
