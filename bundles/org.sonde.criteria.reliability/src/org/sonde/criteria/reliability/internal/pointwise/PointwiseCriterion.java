package org.sonde.criteria.reliability.internal.pointwise;

import org.sonde.criteria.reliability.Excursion;
import org.sonde.design.builtin.BuiltInCriterion;
import org.sonde.design.builtin.Scorers;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.gp.Prediction;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** The base of the criteria that use only the prediction at the candidate. Higher is better. */
public abstract class PointwiseCriterion extends BuiltInCriterion<Excursion> {
    static final Option<Integer> PRUNE = Option.withDefault(
            "prune",
            ValueTypes.count(1, 100_000),
            "5000",
            "How many of the most uncertain points serve as candidates.");

    static final Option<Double> KAPPA = Option.withDefault(
            "kappa",
            ValueTypes.POSITIVE,
            "2",
            "The half-width of the band around the limit, in the model's standard deviations.");

    /** A score from the z-score t and the standard deviation s. */
    public interface Formula {
        double of(double z, double sd);
    }

    abstract Formula formula(Settings settings);

    /** A formula that puts candidates in the same order, for a single limit. */
    Formula ranking(Settings settings) {
        return formula(settings);
    }

    PointwiseCriterion(String summary, Option<?>... options) {
        super(Excursion.class, summary, options);
    }

    @Override
    protected final Scorer scorer(Excursion excursion, Settings settings) {
        return summed(excursion, formula(settings));
    }

    @Override
    protected final Shortlist shortlist(Excursion excursion, Settings settings) {
        Formula formula = excursion.boundaries().size() == 1 ? ranking(settings) : formula(settings);
        return new Shortlist(excursion.mostUncertain(settings.get(PRUNE)).points(), summed(excursion, formula));
    }

    /** The sum of a formula over the limits. */
    public static Scorer summed(Excursion excursion, Formula formula) {
        return Scorers.sum(
                excursion.boundaries(),
                boundary -> Scorers.believing((earlier, points) -> {
                    Prediction there = boundary.posterior().believing(earlier).predict(points);
                    double[] zScores = boundary.limit().zScores(there);
                    double[] relevance = boundary.relevance().apply(points);
                    return Rows.of(
                            points.size(), i -> relevance[i] * formula.of(zScores[i], there.sd(i) / boundary.unit()));
                }));
    }
}
