package org.sonde.criteria.reliability.internal.explanation;

import java.util.Arrays;
import java.util.List;
import org.sonde.design.Input;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.event.EventModel;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.interval.PathInterval;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.sampling.Ranks;

/** The table of FORM's sensitivity factors α and of the design values, at one design point. */
final class DesignValues {
    static final PathInterval PATHS = new PathInterval(200, Integer.MAX_VALUE, 1e-6);

    private DesignValues() {}

    /** {@code point} has the inputs' own values. */
    static Detail table(List<Input> inputs, JointLaw law, EventModel model, double[] point, Seed seed) {
        double[] normals = law.toStandardNormal(Points.of(point)).row(0);
        List<double[]> onPaths = new DesignPointSearch(law, model).onPaths(normals, PATHS, seed.stream());
        Cholesky copula = Cholesky.of(law.correlation(), 0).orElseThrow();
        double[] alpha = alpha(copula, normals);
        double[][] alphas = Rows.matrix(onPaths, each -> alpha(copula, each));
        Points values = law.fromStandardNormal(Points.of(point.length, onPaths));
        List<Estimate> factors = Lists.of(point.length, j -> Estimate.among(alpha[j], Rows.column(alphas, j, 1)));
        List<Estimate> design = Lists.of(point.length, j -> Estimate.among(point[j], values.column(j)));
        return DetailBuilder.of(Arrays.stream(Ranks.falling(Rows.map(alpha, Math::abs)))
                        .filter(j -> !inputs.get(j).isConstant())
                        .boxed()
                        .toList())
                .text("input", "Input", j -> inputs.get(j).name())
                .fraction("alpha", "α", j -> alpha[j])
                .fraction("alpha-low", "from", j -> factors.get(j).lower())
                .fraction("alpha-high", "to", j -> factors.get(j).upper())
                .number("design-value", "Design value", j -> point[j])
                .number("design-low", "from", j -> design.get(j).lower())
                .number("design-high", "to", j -> design.get(j).upper())
                .build(
                        "factors",
                        "Design values",
                        "At the design point of the likeliest region, with 95% intervals. As in EN 1990, α is above 0 for a resistance, and below 0 for a load.");
    }

    /** The importance vector γ of Der Kiureghian (2005). Without correlations, it is the design point's direction. */
    private static double[] alpha(Cholesky copula, double[] normals) {
        double[] gamma = copula.solveUpper(normals);
        double length = Math.max(Double.MIN_NORMAL, Rows.length(gamma));
        return Rows.map(gamma, each -> 0 - each / length);
    }
}
