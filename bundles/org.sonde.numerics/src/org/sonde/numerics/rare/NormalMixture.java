package org.sonde.numerics.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.KMeans;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.Normal;

/** A mixture of normal laws of unit variance, over normal scores: a proposal for importance sampling. */
public final class NormalMixture {
    private static final int CLUSTERS = 12;

    /** The share of the input law itself. This component bounds every likelihood ratio (Hesterberg, 1995). */
    private static final double DEFENSIVE_SHARE = 0.05;

    /** Beyond this many dimensions, the error of a centre that few points give spoils the weights. */
    static final int FEW_DIMENSIONS = 8;

    /** Centres nearer than this, apart from their sampling errors, serve the same region. */
    private static final double SAME_REGION = 2.5;

    private final Points centres;
    private final double[] shares;

    private NormalMixture(Points centres, double[] shares) {
        this.centres = centres;
        this.shares = shares;
    }

    public static NormalMixture standard(int dimension) {
        return new NormalMixture(Points.of(new double[dimension]), new double[] {1});
    }

    /** One component for each cluster of the particles, and one at the origin. */
    public static NormalMixture covering(Points particles, Seed seed) {
        WeightedPoints clusters = KMeans.centres(particles, CLUSTERS, seed.stream());
        return withOrigin(particles.dimension() > FEW_DIMENSIONS ? merged(clusters, particles.size()) : clusters);
    }

    /** One step of expectation and maximisation towards some weighted points, as in the cross-entropy method. */
    NormalMixture refined(Points scores, double[] weights) {
        double[][] columns = columns(scores);
        double[] ratios = likelihoodRatios(scores);
        List<double[]> moved = new ArrayList<>();
        double[] masses = new double[shares.length - 1];
        for (int k = 0; k < masses.length; k++) {
            double[] own = component(k, columns);
            Arrays.setAll(own, i -> own[i] * ratios[i] * weights[i]);
            double mass = Arrays.stream(own).sum();
            masses[k] = mass;
            moved.add(
                    mass > 0
                            ? Stream.of(columns)
                                    .mapToDouble(column -> Rows.dot(own, column) / mass)
                                    .toArray()
                            : centres.row(k));
        }
        return Arrays.stream(masses).sum() > 0
                ? withOrigin(merged(
                        WeightedPoints.normalised(Points.of(scores.dimension(), moved), masses),
                        Resampling.effectiveSize(weights)))
                : this;
    }

    /** Joins centres that may be the same. They are the means of {@code count} points in all. */
    private static WeightedPoints merged(WeightedPoints clusters, double count) {
        int dimension = clusters.points().dimension();
        List<double[]> centres = new ArrayList<>();
        double[] masses = new double[clusters.size()];
        int[] rising = Ranks.rising(clusters.weights());
        for (int rank = rising.length - 1; rank >= 0 && clusters.weight(rising[rank]) > 0; rank--) {
            double[] centre = clusters.points().row(rising[rank]);
            double mass = clusters.weight(rising[rank]);
            int home = IntStream.range(0, centres.size())
                    .filter(k -> Rows.squaredDistance(centre, centres.get(k))
                            < SAME_REGION * SAME_REGION + 1.5 * dimension / count * (1 / mass + 1 / masses[k]))
                    .findFirst()
                    .orElse(centres.size());
            if (home == centres.size()) {
                centres.add(centre);
            }
            double[] joined = centres.get(home);
            masses[home] += mass;
            Arrays.setAll(joined, j -> joined[j] + mass / masses[home] * (centre[j] - joined[j]));
        }
        return WeightedPoints.normalised(Points.of(dimension, centres), Arrays.copyOf(masses, centres.size()));
    }

    private static NormalMixture withOrigin(WeightedPoints clusters) {
        double[] shares = new double[clusters.size() + 1];
        Arrays.setAll(shares, k -> k < clusters.size() ? (1 - DEFENSIVE_SHARE) * clusters.weight(k) : DEFENSIVE_SHARE);
        return new NormalMixture(
                Points.concat(List.of(
                        clusters.points(),
                        Points.of(new double[clusters.points().dimension()]))),
                shares);
    }

    /** Maps uniform points to draws from the mixture. Their first coordinate picks the component. */
    public Points transform(Points uniform) {
        double[][] scores = new double[centres.dimension()][uniform.size()];
        double[] normals = new double[scores.length];
        List<double[]> mirrors =
                centres.rows().stream().map(NormalMixture::mirror).toList();
        for (int i = 0; i < uniform.size(); i++) {
            int component = 0;
            double left = uniform.get(i, 0);
            while (component < shares.length - 1 && left >= shares[component]) {
                left -= shares[component++];
            }
            int point = i;
            Arrays.setAll(normals, j -> Normal.quantile(uniform.get(point, j + 1)));
            double[] mirror = mirrors.get(component);
            Rows.addScaled(normals, -Rows.dot(mirror, normals), mirror);
            for (int j = 0; j < scores.length; j++) {
                scores[j][i] = centres.get(component, j) + normals[j];
            }
        }
        return Points.ofColumns(scores);
    }

    /**
     * In many dimensions, Sobol points are even only along each axis. So Householder's reflection turns the first axis
     * towards the centre, across the limit state. The vector has the length √2, or is 0 for no reflection.
     */
    private static double[] mirror(double[] centre) {
        double[] mirror = new double[centre.length];
        double length = Math.sqrt(Rows.dot(centre, centre));
        if (centre.length > FEW_DIMENSIONS && length > 0) {
            Rows.addScaled(mirror, 1 / length, centre);
            mirror[0] += Math.copySign(1, mirror[0]);
            Rows.scale(mirror, Math.sqrt(2 / Rows.dot(mirror, mirror)));
        }
        return mirror;
    }

    /** The standard normal density divided by the mixture's density, at each point. */
    public double[] likelihoodRatios(Points scores) {
        double[][] columns = columns(scores);
        double[] inverse = new double[scores.size()];
        for (int k = 0; k < shares.length; k++) {
            Rows.addScaled(inverse, 1, component(k, columns));
        }
        return Arrays.stream(inverse).map(value -> 1 / value).toArray();
    }

    private static double[][] columns(Points scores) {
        return IntStream.range(0, scores.dimension()).mapToObj(scores::column).toArray(double[][]::new);
    }

    /** One component's part of the mixture's density, divided by the standard normal density. */
    private double[] component(int index, double[][] columns) {
        double[] centre = centres.row(index);
        double[] exponents = new double[columns[0].length];
        Arrays.fill(exponents, -0.5 * Rows.dot(centre, centre));
        Rows.addCombination(exponents, centre, columns);
        Arrays.setAll(exponents, i -> shares[index] * Math.exp(exponents[i]));
        return exponents;
    }
}
