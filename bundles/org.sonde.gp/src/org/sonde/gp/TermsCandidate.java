package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * Terms of degree 1 or 2 in the trend, for many inputs: blind kriging (Joseph, Hung and Sudjianto, 2008). A search over length scales cannot
 * find that one input in fifty acts by its square, since that has no slope at a long length scale. Here each term is tested against the residuals
 * directly. The decision has two indices for each term; the second is −1 for a linear one.
 */
final class TermsCandidate implements Candidate {
    static final String NAME = "terms";

    /** Products are tried among so many inputs, those of the shortest length scales. */
    private static final int MOST_FACTORS = 10;

    private static final int MOST_TERMS = 16;
    private static final int MOST_ADDED = 3;
    private static final int RUNS_PER_TERM = 4;

    /** A term is fitted if it gains this much with the hyperparameters as they are. */
    private static final double PROMISING = 2;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int fewestRuns(int dimension, ValueRange values) {
        return 3 * RUNS_PER_TERM;
    }

    /** The log prior probability against having chosen some terms among all. */
    static double price(List<Integer> terms, int dimension) {
        return terms.size() / 2 * Math.log(dimension);
    }

    @Override
    public void tryOn(Selection selection) {
        if (selection.dimension() <= Model.FEW_INPUTS
                || !selection.best().form().layout().isSmooth()
                || !selection.hasConstantTrend()) {
            return;
        }
        selection.earlier(NAME).ifPresent(terms -> selection.keepIfBetter(selection.bestWith(NAME, terms), 0));
        int most = Math.min(MOST_TERMS, selection.observations().size() / RUNS_PER_TERM);
        for (int added = 0; added < MOST_ADDED; added++) {
            List<Double> terms = selection.best().decisions().getOrDefault(NAME, List.of());
            Optional<List<Double>> next = terms.size() / 2 < most
                    ? mostPromising(selection.best().posterior().system())
                    : Optional.empty();
            if (next.isEmpty()
                    || !selection.keepIfBetter(
                            selection.bestWith(
                                    NAME,
                                    Stream.concat(terms.stream(), next.get().stream())
                                            .toList()),
                            0)) {
                return;
            }
        }
    }

    /** The term that explains most of the whitened residuals. */
    private static Optional<List<Double>> mostPromising(KrigingSystem system) {
        double[][] columns = system.frame.inSpans(system.observations.points());
        List<Double> lengthScales = system.prior.parameters().ranges();
        int[] active = Ranks.rising(IntStream.range(0, columns.length)
                .mapToDouble(j -> lengthScales.get(j) / system.frame.span(j))
                .toArray());
        double squares = Rows.dot(system.residual, system.residual);
        double greatest = -Math.expm1(-2 * PROMISING / (system.residual.length - system.trend.size()));
        Optional<List<Double>> best = Optional.empty();
        for (int k = 0; k < columns.length; k++) {
            for (int other = -1; other <= k; other++) {
                if (other < 0 || other == k || k < MOST_FACTORS) {
                    int second = other < 0 ? -1 : active[other];
                    double[] term = system.factor.solveLower(values(columns, active[k], second));
                    double whole = Rows.dot(term, term);
                    system.trend.removeSpan(term);
                    double share = Math.pow(Rows.dot(term, system.residual), 2) / (Rows.dot(term, term) * squares);
                    if (Rows.dot(term, term) > 1e-6 * whole && share > greatest) {
                        greatest = share;
                        best = Optional.of(List.of((double) active[k], (double) second));
                    }
                }
            }
        }
        return best;
    }

    /** One term at some points, which are given by their columns. */
    static double[] values(double[][] columns, int first, int second) {
        double[] values = columns[first].clone();
        if (second >= 0) {
            Arrays.setAll(values, i -> values[i] * columns[second][i]);
        }
        return values;
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.with(
                form.scale().withTerms(decision.stream().map(Double::intValue).toList()));
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        return IntStream.range(0, decision.size() / 2)
                .mapToObj(k -> inputs.get(decision.get(2 * k).intValue())
                        + (decision.get(2 * k + 1) < 0
                                ? ""
                                : " × " + inputs.get(decision.get(2 * k + 1).intValue())))
                .collect(Collectors.joining(", ", "The trend has these terms: ", "."));
    }
}
