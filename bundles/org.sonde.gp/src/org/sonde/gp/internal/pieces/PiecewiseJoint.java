package org.sonde.gp.internal.pieces;

import java.util.ArrayList;
import java.util.List;
import org.sonde.gp.internal.kriging.JointNormal;
import org.sonde.gp.internal.kriging.KrigedJoint;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.gp.internal.kriging.WrittenLaw;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/** The law of joined pieces at some points: a mean, plus a weighted sum of the errors of independent processes. */
final class PiecewiseJoint implements JointNormal {
    private final Blend blend;
    private final List<KrigedJoint> parts;

    /** The processes' predictions as the blend sees them. */
    private final List<Marginals> seen = new ArrayList<>();

    /** One row for each process. */
    private final double[][] weights;

    private final Marginals marginals;

    PiecewiseJoint(Blend blend, List<KrigedProcess> processes, Points points) {
        this.blend = blend;
        parts = Lists.map(processes, process -> process.jointly(points));
        for (int k = 0; k < parts.size(); k++) {
            seen.add(blend.seen(k, processes.get(k), parts.get(k).marginals(), points));
        }
        weights = new double[parts.size()][points.size()];
        marginals = blend.of(seen, weights);
        for (int k = 0; k < weights.length; k++) {
            Marginals own = parts.get(k).marginals();
            for (int i = 0; i < points.size() && seen.get(k) != own; i++) {
                weights[k][i] *= weights[k][i] == 0 ? 0 : seen.get(k).sd(i) / own.sd(i);
            }
        }
    }

    @Override
    public Marginals marginals() {
        return marginals;
    }

    @Override
    public double[] covariances(JointNormal there, int point) {
        if (!(there instanceof PiecewiseJoint other)) {
            throw new IllegalArgumentException("The predictions come from different posteriors");
        }
        double[] sum = new double[marginals.size()];
        for (int k = 0; k < weights.length; k++) {
            if (other.weights[k][point] != 0) {
                double[] row = parts.get(k).covariances(other.parts.get(k), point);
                Rows.multiply(row, weights[k]);
                Rows.addScaled(sum, other.weights[k][point], row);
            }
        }
        return sum;
    }

    /** Those with a written point, at which the processes have these laws and weights. */
    Term covariances(List<WrittenLaw> laws, List<Term> there) {
        return Term.total(Lists.of(
                parts.size(),
                k -> laws.get(k)
                        .covariances()
                        .apply(parts.get(k))
                        .times(there.get(k))
                        .times(Term.table("piece_weights", weights[k]))));
    }

    /** Each process is factorised alone, because their rounding errors differ by many orders of magnitude. */
    @Override
    public double[][] root(double[] variances, int pivots, double leftOver) {
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < weights.length; k++) {
            double[] here = weights[k];
            Marginals own = parts.get(k).marginals();
            for (double[] row : parts.get(k)
                    .root(Rows.of(here.length, i -> here[i] == 0 ? 0 : own.variance(i)), pivots, leftOver)) {
                Rows.multiply(row, here);
                rows.add(row);
            }
        }
        return rows.toArray(double[][]::new);
    }

    @Override
    public Innovations innovations() {
        return new Innovations(0, 0);
    }

    @Override
    public double dilutedVariance(int point) {
        double sum = marginals.variance(point);
        for (int k = 0; k < weights.length && sum > 0; k++) {
            sum += Math.pow(weights[k][point], 2) * parts.get(k).innovations().noise();
        }
        return sum / Math.max(1e-6, blend.revealed(seen, point));
    }
}
