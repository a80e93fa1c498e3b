package org.sonde.design.engine;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.search.Bisection;
import org.sonde.numerics.special.Normal;

/** A goal's beliefs under equally likely models: one, or one for each particle of a fully Bayesian model. */
record BeliefEnsemble(List<Belief> beliefs) {
    /** How many of its best candidates each belief adds to the shortlist. */
    private static final int CANDIDATES_PER_MEMBER = 8;

    /** The share of the beliefs that must call an answer precise. */
    private static final double PRECISE_SHARE = 0.8;

    private static final double DEVIATIONS = Normal.quantile(0.975);

    /** A belief, with its findings or those of the whole ensemble. */
    record Summary(Belief belief, Findings findings) {}

    /** The belief with the median estimate represents the ensemble, with the interval of their mixture. */
    Summary summary() {
        List<Summary> all = beliefs.stream()
                .map(belief -> new Summary(belief, belief.findings()))
                .sorted(Comparator.comparingDouble(
                        each -> each.findings.estimate().map(Estimate::value).orElse(Double.NaN)))
                .toList();
        Summary median = all.get(all.size() / 2);
        Findings found = median.findings;
        if (all.size() == 1 || found.estimate().isEmpty()) {
            return median;
        }
        double value = found.estimate().get().value();
        List<Estimate> estimates =
                all.stream().flatMap(each -> each.findings.estimate().stream()).toList();
        long agreeing = all.stream()
                .map(Summary::findings)
                .filter(each -> each.precise()
                        && each.estimate()
                                .filter(estimate -> estimate.covers(value))
                                .isPresent())
                .count();
        Estimate mixed = new Estimate(
                value,
                Math.min(value, end(estimates, Estimate::lower, 1)),
                Math.max(value, end(estimates, Estimate::upper, -1)));
        return new Summary(
                median.belief,
                new Findings(mixed, agreeing >= PRECISE_SHARE * all.size(), found.figures(), found.warnings()));
    }

    /**
     * One end of the mixture's 95% interval. On that side, each part is taken as a normal law that matches its own
     * interval.
     *
     * @param inwards 1 for the lower end, and −1 for the upper
     */
    private static double end(List<Estimate> parts, ToDoubleFunction<Estimate> end, double inwards) {
        double[] ends = Rows.of(parts, part -> inwards * end.applyAsDouble(part));
        ToDoubleFunction<Estimate> sd =
                part -> Math.max(Double.MIN_NORMAL, Math.abs(part.value() - end.applyAsDouble(part)) / DEVIATIONS);
        DoubleUnaryOperator beyond = at -> Moments.mean(Rows.of(
                parts, part -> Normal.cdf((at - inwards * part.value()) / sd.applyAsDouble(part))));
        return inwards * Bisection.edge(Rows.min(ends), Rows.max(ends), 50, at -> beyond.applyAsDouble(at) <= 0.025);
    }

    Scorer scorer(Criterion<Belief> criterion) {
        return AveragedScorer.of(Lists.map(beliefs, criterion::scorer));
    }

    /** The best candidates of each belief's own shortlist, scored by all the beliefs. */
    Shortlist shortlist(Function<Belief, Shortlist> own) {
        List<Shortlist> lists = Lists.map(beliefs, own);
        return lists.size() == 1
                ? lists.get(0)
                : new Shortlist(
                        Points.concat(Lists.map(lists, list -> list.best(CANDIDATES_PER_MEMBER))),
                        AveragedScorer.of(Lists.map(lists, Shortlist::scorer)));
    }

    /** The first belief, for results that are not averaged over the ensemble. */
    Belief first() {
        return beliefs.get(0);
    }

    boolean isSingle() {
        return beliefs.size() == 1;
    }
}
