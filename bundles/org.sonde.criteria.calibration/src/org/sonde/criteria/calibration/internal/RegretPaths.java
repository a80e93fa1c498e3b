package org.sonde.criteria.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.goal.Estimate;
import org.sonde.design.interval.PathInterval;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * The loss, on sample paths, of the contenders: the values of θ that may be best. A path is drawn at each contender,
 * and at the places where each scenario's minimum may lie. The paths use few scenarios, so they give only a correction
 * to the plug-in loss.
 */
final class RegretPaths {
    static final int SCENARIOS = 256;

    private static final int CONTENDERS = 7;
    private static final int RIVALS = 3;

    /** The least distances between contenders and between rival minimisers, as shares of the parameters' ranges. */
    private static final double CONTENDERS_APART = 0.02;

    private static final double RIVALS_APART = 0.1;

    private static final PathInterval METHOD = PathInterval.lowRank(Integer.MAX_VALUE);
    private static final int PATHS = METHOD.count();

    /** The values of θ that may be best, starting with the plug-in optimum. */
    final List<double[]> contenders;

    /** A block of scenarios for each contender, one for the conditional minimisers, and one for each rival. */
    final Points points;

    /** The losses, indexed by contender and then by path. */
    final double[][] losses;

    /** For each point, the share of the paths on which its scenario's minimum is there. */
    final double[] minimumShares;

    final double samplingError;
    private final Seed seed;

    RegretPaths(PlugIn plugIn, OutputModel model, double inflation, Question question, Seed seed) {
        List<double[]> grid = plugIn.grid;
        List<ScenarioCosts> sections = ScenarioCosts.across(plugIn, grid, SCENARIOS);
        double[] optimisticLosses = Parallel.doubles(
                grid.size(), g -> question.loss(Rows.of(sections, section -> section.ratio(g, -PathInterval.SURE))));
        contenders = ParameterSpace.apart(
                Stream.concat(
                        plugIn.bests.stream(),
                        Arrays.stream(Ranks.rising(optimisticLosses))
                                .mapToObj(grid::get)
                                .filter(plugIn::isAllowed)),
                CONTENDERS_APART,
                CONTENDERS);
        List<List<double[]>> rivals = Lists.of(
                SCENARIOS,
                u -> ParameterSpace.apart(
                        Stream.concat(
                                Stream.of(plugIn.minimisers[u]),
                                Arrays.stream(Ranks.rising(Rows.of(
                                                grid.size(),
                                                g -> sections.get(u).cost(g, -PathInterval.SURE))))
                                        .mapToObj(grid::get)),
                        RIVALS_APART,
                        RIVALS + 1));
        Scenarios scenarios = plugIn.scenarios.first(SCENARIOS);
        points = Points.concat(Stream.concat(
                        contenders.stream().map(theta -> scenarios.at(plugIn.space.design(theta))),
                        IntStream.rangeClosed(0, RIVALS)
                                .mapToObj(k -> scenarios.at(u -> plugIn.space.design(
                                        rivals.get(u).get(k % rivals.get(u).size())))))
                .toList());

        double[] means = plugIn.model.means(points);
        minimumShares = new double[points.size()];
        double[] plain = losses(means, question, plugIn.floor, 0);
        double[] fine = Rows.of(contenders, theta -> question.loss(plugIn.ratios(theta)));
        double[][] paths = METHOD.paths(model, inflation, points, seed.stream());
        samplingError = 1.5 * samplingError(plugIn.ratios(contenders.get(0)), question);
        this.seed = seed;
        losses = new double[contenders.size()][PATHS];
        for (int path = 0; path < PATHS; path++) {
            double[] found = losses(paths[path], question, plugIn.floor, 1.0 / PATHS);
            for (int c = 0; c < found.length; c++) {
                losses[c][path] = fine[c] + found[c] - plain[c];
            }
        }
    }

    /**
     * The sampling error of the loss. It is at least half the weight of one scenario in a set, since a count resolves
     * no less.
     */
    private static double samplingError(double[] ratios, Question question) {
        double[] bySet = Rows.of(
                PlugIn.SETS,
                k -> question.loss(Arrays.copyOfRange(ratios, k * PlugIn.SET_SIZE, (k + 1) * PlugIn.SET_SIZE)));
        return Math.max(Moments.standardError(bySet), 0.5 * question.scale(Moments.mean(bySet)) / PlugIn.SET_SIZE);
    }

    /**
     * The loss of each contender on one path. It also adds {@code share} to {@link #minimumShares} at each scenario's
     * minimum.
     */
    private double[] losses(double[] values, Question question, double floor, double share) {
        double[][] ratios = new double[contenders.size()][SCENARIOS];
        for (int u = 0; u < SCENARIOS; u++) {
            int lowest = u;
            for (int i = u; i < values.length; i += SCENARIOS) {
                lowest = values[i] < values[lowest] ? i : lowest;
            }
            minimumShares[lowest] += share;
            for (int c = 0; c < ratios.length; c++) {
                ratios[c][u] = Math.max(floor, values[c * SCENARIOS + u]) / Math.max(floor, values[lowest]);
            }
        }
        return Stream.of(ratios).mapToDouble(question::loss).toArray();
    }

    /** The interval of a loss, given its value on each path. */
    Estimate interval(double loss, double[] onEachPath) {
        return PathInterval.interval(loss, onEachPath, samplingError, seed.derive("sampling").stream());
    }

    /** On each path, the least loss of any contender. */
    double[] leastLosses() {
        return Rows.of(PATHS, path -> Rows.min(Rows.column(losses, path, 1)));
    }

    /** For each contender, the share of the paths on which it is best. */
    double[] winShares() {
        double[] least = leastLosses();
        return Stream.of(losses)
                .mapToDouble(own -> IntStream.range(0, PATHS)
                                .filter(path -> own[path] == least[path])
                                .count()
                        / (double) PATHS)
                .toArray();
    }

    /** The contender whose mean loss over the paths is least. */
    int candidate() {
        return Ranks.least(Stream.of(losses).mapToDouble(Moments::mean).toArray());
    }

    /** The points of one block. */
    Points block(int index) {
        return points.slice(index * SCENARIOS, (index + 1) * SCENARIOS);
    }
}
