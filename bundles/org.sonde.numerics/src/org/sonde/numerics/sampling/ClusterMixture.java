package org.sonde.numerics.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/**
 * A mixture of normal laws that follows some particles, for independent Metropolis–Hastings moves. Each cluster has a
 * covariance of its own. So the moves pass between separate modes, and along a thin ridge that is curved.
 */
final class ClusterMixture {
    private static final int MOST_CLUSTERS = 16;
    private static final int PARTICLES_PER_DIMENSION = 30;
    /** A cluster is cut off by its neighbours, so its law is widened. */
    private static final double WIDENING = 1.4;
    /** The share of a wide law over all the particles, which keeps the tails in reach. */
    private static final double DEFENSIVE_SHARE = 0.15;

    private final List<Component> components = new ArrayList<>();

    private record Component(double share, double[] centre, Cholesky factor) {
        static Optional<Component> of(Points members, double share, double widening) {
            double[][] columns = new double[members.dimension()][];
            Arrays.setAll(columns, members::column);
            double[] centre = Stream.of(columns).mapToDouble(Moments::mean).toArray();
            IntStream.range(0, centre.length).forEach(j -> Arrays.setAll(columns[j], i -> columns[j][i] - centre[j]));
            double[][] covariance = new double[centre.length][centre.length];
            for (int j = 0; j < centre.length; j++) {
                for (int k = 0; k <= j; k++) {
                    covariance[j][k] = widening * Rows.dot(columns[j], columns[k]) / members.size();
                }
                covariance[j][j] += 1e-12 * covariance[j][j] + 1e-24;
            }
            return Cholesky.of(covariance, 0).map(factor -> new Component(share, centre, factor));
        }

        /** The points that have some standardised values. */
        Points at(Points normals) {
            double[][] scores = Rows.columns(normals);
            return Points.ofColumns(Rows.matrix(centre.length, j -> {
                double[] column = Rows.of(normals.size(), i -> centre[j]);
                Rows.addCombination(column, factor.row(j), scores);
                return column;
            }));
        }

        double[][] standardised(Points points) {
            double[][] rows = new double[centre.length][];
            Arrays.setAll(
                    rows,
                    j -> Arrays.stream(points.column(j))
                            .map(value -> value - centre[j])
                            .toArray());
            factor.solveLowerInPlace(rows);
            return rows;
        }
    }

    /** {@code widths} multiply the standard deviations. There is a component for each, in every cluster. */
    ClusterMixture(Points particles, RandomStream random, double... widths) {
        int dimension = particles.dimension();
        Component whole = Component.of(particles, DEFENSIVE_SHARE, 2).orElseThrow();
        components.add(whole);
        double[][] standardised = whole.standardised(particles);
        int count = Math.max(1, Math.min(MOST_CLUSTERS, particles.size() / (PARTICLES_PER_DIMENSION * dimension)));
        List<double[]> squares = KMeans.centres(Points.ofColumns(standardised), count, random).points().rows().stream()
                .map(centre -> {
                    double[] own = new double[particles.size()];
                    Rows.addSquaredDistances(own, centre, standardised);
                    return own;
                })
                .toList();
        double[][] distances = squares.toArray(double[][]::new);
        int[] nearest = IntStream.range(0, particles.size())
                .map(i -> Ranks.least(Rows.column(distances, i, 1)))
                .toArray();
        for (int cluster = 0; cluster < distances.length; cluster++) {
            int own = cluster;
            int[] members = IntStream.range(0, nearest.length)
                    .filter(i -> nearest[i] == own)
                    .toArray();
            // Half of a cluster's share is the same for all, so that a mode which has lost its particles gets them
            // back.
            for (double width : members.length > dimension + 1 ? widths : new double[0]) {
                Component.of(
                                particles.select(members),
                                (1 - DEFENSIVE_SHARE)
                                        * 0.5
                                        * ((double) members.length / nearest.length + 1.0 / distances.length),
                                WIDENING * width * width)
                        .ifPresent(components::add);
            }
        }
    }

    Points draw(int count, RandomStream random) {
        int dimension = components.get(0).centre.length;
        List<double[][]> factors = components.stream()
                .map(each ->
                        IntStream.range(0, dimension).mapToObj(each.factor::row).toArray(double[][]::new))
                .toList();
        double[] shares = components.stream().mapToDouble(Component::share).toArray();
        double total = Arrays.stream(shares).sum();
        double[][] columns = new double[dimension][count];
        for (int i = 0; i < count; i++) {
            int chosen = 0;
            for (double left = total * random.uniform();
                    chosen < shares.length - 1 && left > shares[chosen];
                    chosen++) {
                left -= shares[chosen];
            }
            double[] normals = random.normals(dimension);
            for (int j = 0; j < dimension; j++) {
                columns[j][i] = components.get(chosen).centre[j] + Rows.dot(factors.get(chosen)[j], normals);
            }
        }
        return Points.ofColumns(columns);
    }

    /** About {@code count} Sobol points, of which each component has its share. */
    Points evenly(int count, RandomStream random) {
        double total = Rows.sum(Rows.of(components, Component::share));
        return Points.concat(Lists.map(
                components,
                each -> each.at(
                        new Sobol((int) Math.ceil(count * each.share / total), each.centre.length).normal(random))));
    }

    /** Up to a constant. */
    double[] logDensities(Points points) {
        double reference = components.get(0).factor.logDeterminant();
        double[] densities = new double[points.size()];
        for (Component component : components) {
            double[] exponents = new double[densities.length];
            Stream.of(component.standardised(points)).forEach(row -> Rows.addSquares(exponents, -0.5, row));
            double height = component.share * Math.exp(0.5 * (reference - component.factor.logDeterminant()));
            for (int i = 0; i < exponents.length; i++) {
                densities[i] += exponents[i] > -100 ? height * Math.exp(exponents[i]) : 0;
            }
        }
        return Arrays.stream(densities)
                .map(density -> Math.log(density + Double.MIN_NORMAL))
                .toArray();
    }
}
