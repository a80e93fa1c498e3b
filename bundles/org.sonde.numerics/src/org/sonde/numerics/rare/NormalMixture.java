package org.sonde.numerics.rare;

import java.util.Arrays;
import java.util.List;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.KMeans;
import org.sonde.numerics.special.Normal;

/** A mixture of normal laws of unit variance, over normal scores: a proposal for importance sampling. */
public final class NormalMixture {
    private static final int CLUSTERS = 12;

    /** The share of the input law itself. This component bounds every likelihood ratio (Hesterberg, 1995). */
    private static final double DEFENSIVE_SHARE = 0.05;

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
        double[] shares = new double[clusters.size() + 1];
        Arrays.setAll(shares, k -> k < clusters.size() ? (1 - DEFENSIVE_SHARE) * clusters.weight(k) : DEFENSIVE_SHARE);
        return new NormalMixture(
                Points.concat(List.of(clusters.points(), Points.of(new double[particles.dimension()]))), shares);
    }

    /** Maps uniform points to draws from the mixture. Their first coordinate picks the component. */
    public Points transform(Points uniform) {
        double[][] scores = new double[centres.dimension()][uniform.size()];
        for (int i = 0; i < uniform.size(); i++) {
            int component = 0;
            double left = uniform.get(i, 0);
            while (component < shares.length - 1 && left >= shares[component]) {
                left -= shares[component++];
            }
            for (int j = 0; j < scores.length; j++) {
                scores[j][i] = centres.get(component, j) + Normal.quantile(uniform.get(i, j + 1));
            }
        }
        return Points.ofColumns(scores);
    }

    /** The standard normal density divided by the mixture's density, at each point. */
    public double[] likelihoodRatios(Points scores) {
        double[][] columns = new double[scores.dimension()][];
        Arrays.setAll(columns, scores::column);
        double[] inverse = new double[scores.size()];
        for (int k = 0; k < shares.length; k++) {
            double[] centre = centres.row(k);
            double[] exponents = new double[inverse.length];
            Arrays.fill(exponents, -0.5 * Rows.dot(centre, centre));
            Rows.addCombination(exponents, centre, columns);
            for (int i = 0; i < inverse.length; i++) {
                inverse[i] += shares[k] * Math.exp(exponents[i]);
            }
        }
        return Arrays.stream(inverse).map(value -> 1 / value).toArray();
    }
}
