package org.sonde.criteria.reliability.internal.sur;

import java.util.function.ToDoubleFunction;
import org.sonde.numerics.special.BivariateNormal;
import org.sonde.numerics.special.Normal;

/** The expected Vorob'ev deviation, with the level kept as it is now (Chevalier, 2013). Lower is better. */
public final class VorobevDeviation extends SurCriterion {

    public VorobevDeviation() {
        super("Lowers the expected volume between the true set and its estimate.");
    }

    @Override
    ToDoubleFunction<Lookahead> remaining(Integrand now, Task task) {
        double level = Normal.quantile(task.excursion().vorobevLevel());
        return lookahead -> now.points()
                .integrate(i -> misplaced(now.zScores()[i], lookahead.explained()[i], level));
    }

    /**
     * The probability that a point ends on the wrong side. It joins the estimated set if the standardised update of its
     * mean exceeds h. That update has the correlation r with the point's true value.
     */
    private static double misplaced(double z, double explained, double level) {
        if (Math.abs(z) > CERTAIN && Math.abs(level) < CERTAIN) {
            return 0;
        }
        double correlation = Math.sqrt(explained);
        double h = (level * Math.sqrt(1 - explained) - z) / correlation;
        if (!(Math.abs(h) < CERTAIN)) {
            return Normal.cdf(h > 0 ? z : -z);
        }
        return Normal.cdf(-z) + Normal.cdf(h) - 2 * BivariateNormal.cdf(-z, h, correlation);
    }
}
