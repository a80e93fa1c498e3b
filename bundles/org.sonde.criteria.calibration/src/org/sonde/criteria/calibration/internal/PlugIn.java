package org.sonde.criteria.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.RandomSearch;

/** The regret of the model's mean: its conditional minimum and minimiser in each scenario, and the θ that does best. */
final class PlugIn {
    /** Independent sets of scenarios, whose differences measure the sampling error. */
    static final int SETS = 4;

    static final int SET_SIZE = 512;

    private static final int STARTS = 3;
    private static final double STARTS_APART = 0.1;

    /**
     * A model may predict a cost below that of any run. A predicted cost is raised to at least this share of the least
     * observed.
     */
    private static final double FLOOR = 0.05;

    final Posterior model;
    final ParameterSpace space;
    final Scenarios scenarios;
    final List<double[]> grid;
    final double floor;

    /** θ*(u) and J*(u), by scenario. */
    final double[][] minimisers;

    final double[] minima;

    /** The ratios at each θ of the grid. */
    final double[][] gridRatios;

    /** The local minima of the loss, the lowest first. */
    final List<double[]> bests;

    private final Predicate<double[]> allowed;
    private final Seed seed;

    /** {@code allowed} tells whether the solver is likely to give a result at a point. */
    PlugIn(Posterior model, ParameterSpace space, Question question, Predicate<double[]> allowed, Seed seed) {
        this.model = model;
        this.space = space;
        this.allowed = allowed;
        this.seed = seed;
        floor = FLOOR
                * Arrays.stream(model.observations().values())
                        .filter(value -> value > 0)
                        .min()
                        .orElseThrow();
        scenarios = new Scenarios(
                space.parameters,
                Points.concat(Lists.of(SETS, k -> space.inputs.drawLikely(SET_SIZE, seed.derive(k).stream()))));
        grid = space.grid(seed.derive("grid").stream());
        gridRatios = gridCosts(scenarios);
        RandomSearch.Minima found = descend(lowestOf(gridRatios), scenarios);
        minimisers = found.points();
        minima = found.values();
        Stream.of(gridRatios).forEach(costs -> Arrays.setAll(costs, i -> costs[i] / minima[i]));
        bests = minimise(question::loss);
    }

    private double[][] gridCosts(Scenarios within) {
        return Parallel.rows(grid.size(), g -> costs(within.at(space.design(grid.get(g)))));
    }

    private double[][] lowestOf(double[][] gridCosts) {
        return Rows.matrix(gridCosts[0].length, i -> grid.get(Ranks.least(Rows.column(gridCosts, i, 1))));
    }

    private RandomSearch.Minima descend(double[][] thetas, Scenarios within) {
        return space.minimise(
                thetas, trials -> costs(within.at(i -> space.design(trials[i]))), seed.derive("minima").stream());
    }

    /** The points, each with the conditional minimiser of its own uncertain inputs. */
    Points minimisersAt(Points points) {
        Scenarios own = new Scenarios(space.parameters, points);
        double[][] thetas = descend(lowestOf(gridCosts(own)), own).points();
        return own.at(i -> space.design(thetas[i]));
    }

    private double[] costs(Points points) {
        double[] costs = model.means(points);
        Arrays.setAll(costs, i -> Math.max(floor, costs[i]));
        return costs;
    }

    double[] ratios(double[] theta) {
        double[] ratios = costs(scenarios.at(space.design(theta)));
        Arrays.setAll(ratios, i -> Math.max(1, ratios[i] / minima[i]));
        return ratios;
    }

    double meanCost(double[] ratios) {
        return Rows.dot(ratios, minima) / ratios.length;
    }

    /** The local minima of a function of the ratios, the lowest first. */
    List<double[]> minimise(ToDoubleFunction<double[]> function) {
        int[] order =
                Ranks.rising(Parallel.doubles(gridRatios.length, g -> function.applyAsDouble(gridRatios[g].clone())));
        List<double[]> ranked = Lists.at(order, grid::get);
        double[][] thetas = ParameterSpace.apart(
                        ranked.stream().anyMatch(this::isAllowed)
                                ? ranked.stream().filter(this::isAllowed)
                                : ranked.stream(),
                        STARTS_APART,
                        STARTS)
                .toArray(double[][]::new);
        RandomSearch.Minima found = space.minimise(
                thetas,
                trials -> Parallel.doubles(
                        trials.length,
                        k -> isAllowed(trials[k]) ? function.applyAsDouble(ratios(trials[k])) : Double.MAX_VALUE),
                seed.derive("best").stream());
        return Lists.at(Ranks.rising(found.values()), k -> found.points()[k]);
    }

    /** The point with this θ, and the uncertain inputs at their medians. */
    double[] nominal(double[] theta) {
        return new Scenarios(space.parameters, Points.of(space.inputs.nominal()))
                .at(space.design(theta))
                .row(0);
    }

    boolean isAllowed(double[] theta) {
        return allowed.test(nominal(theta));
    }
}
