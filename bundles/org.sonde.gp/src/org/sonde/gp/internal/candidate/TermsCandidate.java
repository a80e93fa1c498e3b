package org.sonde.gp.internal.candidate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sonde.gp.internal.estimation.Estimator;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Focus;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * Terms of degree 1 or 2 in the trend, for many inputs: blind kriging (Joseph, Hung and Sudjianto, 2008). A search over
 * length scales cannot find that one input in fifty acts by its square, since that has no slope at a long length scale.
 * Here each term is tested against the residuals directly. The decision has two indices for each term; the second is −1
 * for a linear one.
 */
final class TermsCandidate extends NamedCandidate {
    /** Products are tried among so many inputs, those of the shortest length scales. */
    private static final int MOST_FACTORS = 10;

    private static final int MOST_TERMS = 16;
    private static final int RUNS_PER_TERM = 4;

    TermsCandidate() {
        super("terms", Stage.PROCESS, 0);
    }

    @Override
    public int fewestRuns(int dimension, Focus focus) {
        return dimension > Estimator.FEW_INPUTS ? 3 * RUNS_PER_TERM : Integer.MAX_VALUE;
    }

    /** Each fit adds at most three terms to the earlier ones. */
    @Override
    public void tryOn(Selection selection) {
        Specification start = selection.best().specification();
        boolean adding = start.layout().isSmooth() && start.prior().trend().degree() == 0;
        if (adding) {
            earlier(selection).ifPresent(terms -> offer(selection, terms));
        }
        int most = Math.min(MOST_TERMS, selection.observed().size() / RUNS_PER_TERM);
        for (int added = 0; adding && added < 3; added++) {
            List<Double> terms = new ArrayList<>(selection.best().decisions().getOrDefault(name(), List.of()));
            adding = terms.size() / 2 < most
                    && terms.addAll(
                            mostPromising(selection.best().model().process().system()))
                    && offer(selection, terms);
        }
    }

    /** The term that explains most of the whitened residuals. None if it would not gain 2 with these length scales. */
    private static List<Double> mostPromising(KrigingSystem system) {
        int dimension = system.runs.dimension();
        int[] active = Ranks.rising(
                Rows.of(dimension, j -> system.parameters.lengthScales().get(j) / system.frame.span(j)));
        double squares = Rows.dot(system.residual, system.residual);
        double greatest = -Math.expm1(-4.0 / (system.residual.length - system.trendCoordinates.length));
        List<Double> best = List.of();
        for (int k = 0; k < dimension; k++) {
            for (int other = -1; other <= k; other++) {
                if (other < 0 || other == k || k < MOST_FACTORS) {
                    List<Double> term = List.of((double) active[k], other < 0 ? -1.0 : active[other]);
                    double[] left = system.unexplained(factors(term).get(0));
                    double share = Math.pow(Rows.dot(left, system.residual), 2) / (Rows.dot(left, left) * squares);
                    if (share > greatest
                            && !system.prior
                                    .trend()
                                    .further()
                                    .contains(factors(term).get(0))) {
                        greatest = share;
                        best = term;
                    }
                }
            }
        }
        return best;
    }

    private static List<List<Integer>> factors(List<Double> decision) {
        return Lists.of(
                decision.size() / 2,
                k -> decision.subList(2 * k, 2 * k + 2).stream()
                        .map(Double::intValue)
                        .filter(j -> j >= 0)
                        .sorted()
                        .toList());
    }

    @Override
    public double price(List<Double> decision, FittedModel model) {
        return decision.size() / 2 * Math.log(model.observed().dimension());
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        return specification.with(specification.prior().with(new Monomials(0, factors(decision))));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        return factors(decision).stream()
                .map(term -> term.stream().map(inputs::get).collect(Collectors.joining(" × ")))
                .collect(Collectors.joining(", ", "The trend has these terms: ", "."));
    }
}
