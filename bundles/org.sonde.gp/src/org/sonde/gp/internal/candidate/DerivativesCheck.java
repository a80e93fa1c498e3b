package org.sonde.gp.internal.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.LeftOut;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Reliance;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.SearchSpace;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.selection.Trial;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/**
 * Tests a solver's derivatives against its values. The likelihood cannot do that: wrong derivatives agree with each
 * other, and outnumber the values. So a {@link Reliance} is judged by how well the values are predicted from the
 * derivatives that it keeps. The decision is its error, its factor, and then the coordinates that it drops.
 */
final class DerivativesCheck extends NamedCandidate {
    private static final double[] ERRORS = {1e-3, 0.01, 0.1, 0.5};
    /** The user is told of an error from this size on. */
    private static final double NOTABLE = 0.1;
    /** The values are blamed, by a noise, only if that explains them better by so much. */
    private static final double PRICE_OF_NOISE = 5;

    private static final List<Double> EXACT = List.of(0.0, 1.0);

    DerivativesCheck() {
        super("derivative-errors", Stage.CHECK, 0);
    }

    /** A decision, with the log density of the values minus its price. */
    private record Judged(List<Double> decision, Trial trial, double score) {}

    @Override
    public void tryOn(Selection selection) {
        int[] coordinates = selection.observed().differentiated();
        if (coordinates.length == 0) {
            return;
        }
        Trial chosen = selection.best();
        List<Double> assumed = chosen.decisions().getOrDefault(name(), EXACT);
        List<Judged> all = new ArrayList<>(List.of(judged(selection, EXACT)));
        while (all.size() < coordinates.length
                && (all.size() == 1 || all.get(all.size() - 1).score > all.get(all.size() - 2).score)) {
            Judged last = all.get(all.size() - 1);
            all.add(judged(selection, Lists.concat(last.decision, List.of(suspect(last.trial)))));
        }
        List<Double> kept = best(all).decision;
        // A wrong factor spoils the length scales with which it is estimated, so one that helps is estimated again.
        rescaled(selection, all.get(0)).ifPresent(first -> {
            all.add(first);
            if (first.score > all.get(0).score) {
                rescaled(selection, first).ifPresent(all::add);
            }
        });
        Arrays.stream(ERRORS)
                .forEach(error ->
                        all.add(judged(selection, Lists.concat(List.of(error), kept.subList(1, kept.size())))));
        all.add(judged(selection, Lists.concat(EXACT, Lists.at(coordinates, j -> (double) j))));
        // The search was made for the decision that was assumed, so that stays unless another is clearly better.
        Judged standing = judged(selection, assumed);
        double toBeat = Math.max(
                standing.score + 1,
                chosen.specification().noisy() ? score(chosen, assumed) - PRICE_OF_NOISE : standing.score);
        if (best(all).score > toBeat) {
            selection.take(best(all).trial);
        }
    }

    private static Judged best(List<Judged> all) {
        return Collections.max(all, Comparator.comparingDouble(Judged::score));
    }

    private Optional<Judged> rescaled(Selection selection, Judged from) {
        return Optional.of(from.decision.get(1) * commonFactor(from.trial))
                .filter(factor -> Double.isFinite(factor) && factor != 0)
                .map(factor -> judged(selection, List.of(0.0, factor)));
    }

    /** On the chosen model, without what could imitate an error of the derivatives. */
    private Judged judged(Selection selection, List<Double> decision) {
        SearchSpace space = selection.space();
        Trial chosen = selection.best();
        Map<String, List<Double>> decisions =
                space.withUsual(space.of(chosen.decisions(), Stage.OBSERVATIONS, Stage.TRANSFORM, Stage.CHECK));
        decisions.putAll(
                chosen.specification().layout().isSmooth() ? Map.of() : space.of(chosen.decisions(), Stage.STRUCTURE));
        decisions.put(name(), decision);
        decisions.remove(name(), EXACT);
        Trial trial = selection.fit(
                decisions,
                decision.size() > 2 || decision.get(1) != 1
                        ? List.of()
                        : chosen.model().parameters());
        return new Judged(decision, trial, score(trial, decision));
    }

    private static double score(Trial trial, List<Double> decision) {
        int count = trial.model().observed().differentiated().length;
        int dropped = decision.size() - 2;
        double price = (decision.get(0) > 0 ? 2 : 0)
                + (decision.get(1) != 1 ? 3 : 0)
                + (dropped == count ? 5 : dropped * (3 + Math.log(count)));
        List<KrigedProcess> pieces = trial.model().process().parts();
        double density = Rows.sum(Rows.of(
                pieces, piece -> new LeftOut(piece.system()).logDensityOfValues(piece.runs(), any -> false, false)));
        return Double.isNaN(density) ? Double.NEGATIVE_INFINITY : density - price;
    }

    /** The factor by which all the derivatives are too large. The values' log density is a parabola in its inverse. */
    private static double commonFactor(Trial trial) {
        KrigedProcess first = trial.model().process().parts().get(0);
        double[] densities = Rows.map(new double[] {-1, Double.POSITIVE_INFINITY, 1}, factor -> {
            Dataset runs = new Reliance(0, factor, List.of(), List.of()).applyTo(first.runs());
            return new LeftOut(
                            first.system().prior.given(first.parameters(), runs).system())
                    .logDensityOfValues(runs, any -> false, false);
        });
        return 2 * (densities[0] - 2 * densities[1] + densities[2]) / (densities[0] - densities[2]);
    }

    /**
     * The coordinate without whose derivatives the values fit best. A wrong one spoils the estimated length scales, so
     * equal ones are used.
     */
    private static double suspect(Trial trial) {
        KrigedProcess first = trial.model().process().parts().get(0);
        Dataset runs = first.runs();
        int[] left = Arrays.stream(trial.model().observed().differentiated())
                .filter(j -> !trial.specification().reliance().dropped().contains(j))
                .toArray();
        Hyperparameters even = new Hyperparameters(
                first.parameters().variance(), first.system().frame.typicalLengthScales(2), 0);
        LeftOut errors = new LeftOut(first.system().prior.given(even, runs).system());
        return left[
                Ranks.least(Rows.at(
                        left, j -> -errors.logDensityOfValues(runs, each -> each.coordinate() == j, true)))];
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        return specification.with(new Reliance(
                decision.get(0),
                decision.get(1),
                Lists.map(decision.subList(2, decision.size()), Double::intValue),
                specification.reliance().contradicted()));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        Reliance reliance = chosen.specification().reliance();
        String wrong = named(inputs, reliance.dropped()::contains);
        String kept = named(
                inputs,
                j -> Arrays.binarySearch(chosen.observed().differentiated(), j) >= 0
                        && !reliance.dropped().contains(j));
        return ((wrong.isEmpty()
                                ? ""
                                : "The derivatives by " + wrong + " do not agree with the values, and are not used. ")
                        + (reliance.factor() == 1
                                ? ""
                                : "The derivatives by " + kept
                                        + " do not agree with the values. The model divides them by "
                                        + Decimals.rounded(reliance.factor(), 3) + ".")
                        + (reliance.error() == 0
                                ? ""
                                : "The derivatives by " + kept
                                        + " agree with the values only roughly. The model allows for an error of "
                                        + Decimals.percent(reliance.error()) + " in each."))
                .strip();
    }

    @Override
    public Optional<String> warning(List<Double> decision, FittedModel chosen, String output, List<String> inputs) {
        return Optional.of(describe(decision, chosen, inputs)
                                .replace("The derivatives by", "The derivatives of '" + output + "' by")
                        + " Check their sign, their unit and their accuracy.")
                .filter(any -> decision.size() > 2
                        || decision.get(0) >= NOTABLE
                        || Math.abs(decision.get(1) - 1) >= NOTABLE / 2);
    }
}
