package org.sonde.criteria.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.JointPrediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * The loss of the θ that contend to be best, on sample paths. A path is drawn at each contender, and at the places where each
 * scenario's minimum may lie. Its scenarios are few, so it gives only a change to the plug-in loss.
 */
final class RegretPaths {
    static final int SCENARIOS = 256;

    private static final int CONTENDERS = 7;
    private static final int RIVALS = 3;
    private static final int PATHS = 200;
    private static final double LEFT_OVER = 0.002;

    /** Shares of the ranges. */
    private static final double CONTENDERS_APART = 0.02;

    private static final double RIVALS_APART = 0.1;

    /** As {@code Doubt.STRETCH}, at the value with which the intervals of the calibration benchmarks hold. */
    private static final double STRETCH = 1.5;

    /** How many deviations a θ may prove better than predicted, for it to be looked at. */
    private static final double HOPE = 3;

    /** The plug-in optimum first. */
    final List<double[]> contenders;

    /** One block of scenarios for each contender, then one for the conditional minimisers, and one for each of their rivals. */
    final Points points;

    /** By contender and path. */
    final double[][] losses;

    /** For each point, the share of the paths on which its scenario's minimum is there. */
    final double[] minimumShares;

    RegretPaths(PlugIn plugIn, Question question, Seed seed) {
        List<double[]> grid = plugIn.grid;
        List<Section> sections = Section.across(plugIn, grid, SCENARIOS);
        double[] hopes = Parallel.doubles(
                grid.size(),
                g -> question.loss(sections.stream()
                        .mapToDouble(section -> section.ratio(g, -HOPE))
                        .toArray()));
        contenders = Split.apart(
                Stream.concat(
                        plugIn.bests.stream(),
                        Arrays.stream(Ranks.rising(hopes)).mapToObj(grid::get).filter(plugIn::isAllowed)),
                CONTENDERS_APART,
                CONTENDERS);
        List<List<double[]>> rivals = IntStream.range(0, SCENARIOS)
                .mapToObj(u -> Split.apart(
                        Stream.concat(
                                Stream.of(plugIn.minimisers[u]),
                                Arrays.stream(Ranks.rising(IntStream.range(0, grid.size())
                                                .mapToDouble(
                                                        g -> sections.get(u).cost(g, -HOPE))
                                                .toArray()))
                                        .mapToObj(grid::get)),
                        RIVALS_APART,
                        RIVALS + 1))
                .toList();
        Points scenarios = plugIn.scenarios.slice(0, SCENARIOS);
        points = Points.concat(Stream.concat(
                        contenders.stream().map(theta -> plugIn.split.join(u -> theta, scenarios)),
                        IntStream.rangeClosed(0, RIVALS)
                                .mapToObj(k -> plugIn.split.join(
                                        u -> rivals.get(u).get(k % rivals.get(u).size()), scenarios)))
                .toList());

        JointPrediction joint = plugIn.model.predictJointly(points);
        double[] means = joint.means();
        minimumShares = new double[points.size()];
        double[] plain = losses(means, question, plugIn.floor, 0);
        double[] fine = contenders.stream()
                .mapToDouble(theta -> question.loss(plugIn.ratios(theta)))
                .toArray();
        RandomStream random = seed.stream();
        double[][] departures = joint.departures(PATHS, points.size(), LEFT_OVER, random);
        double error = samplingError(plugIn.ratios(contenders.get(0)), question);
        losses = new double[contenders.size()][PATHS];
        for (int path = 0; path < PATHS; path++) {
            double[] values = means.clone();
            Rows.addScaled(values, STRETCH, departures[path]);
            double[] found = losses(values, question, plugIn.floor, 1.0 / PATHS);
            double shift = STRETCH * error * random.normal();
            for (int c = 0; c < found.length; c++) {
                losses[c][path] = fine[c] + found[c] - plain[c] + shift;
            }
        }
    }

    /** Never below half a scenario's worth, which a count of them cannot resolve. */
    private static double samplingError(double[] ratios, Question question) {
        double[] bySet = IntStream.range(0, PlugIn.SETS)
                .mapToDouble(
                        k -> question.loss(Arrays.copyOfRange(ratios, k * PlugIn.SET_SIZE, (k + 1) * PlugIn.SET_SIZE)))
                .toArray();
        return Math.max(Moments.standardError(bySet), 0.5 * question.scale(Moments.mean(bySet)) / PlugIn.SET_SIZE);
    }

    /** Also adds a share to the places of the minima. */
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

    /** On each path, the least loss of any contender. */
    double[] leastLosses() {
        return IntStream.range(0, PATHS)
                .mapToDouble(path ->
                        Arrays.stream(Rows.column(losses, path, 1)).min().orElseThrow())
                .toArray();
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
