package org.sonde.gp.internal.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sonde.gp.internal.kriging.UnderdeterminedException;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.pieces.Join;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;

/** A jump from a floor or a ceiling. The decision is the index of each bound that the output leaves so. */
final class JumpCandidate extends NamedCandidate {
    /** A jump from a bound is tried only if no value lies nearer to it than this share of the output's spread. */
    private static final double LEAST_JUMP = 0.02;

    JumpCandidate() {
        super(Join.JUMPS, Stage.STRUCTURE, 5);
    }

    @Override
    public void tryOn(Selection selection) {
        Dataset runs = selection.observed();
        Layout layout = selection.best().specification().layout();
        int[] smooth = layout.smoothRuns(runs);
        for (int k = 0; k < layout.bounds().size() && smooth.length > 1; k++) {
            double bound = layout.bounds().get(k).value();
            if (Arrays.stream(smooth).allMatch(run -> Math.abs(runs.value(run) - bound) > LEAST_JUMP * runs.spread())) {
                List<Double> decision =
                        new ArrayList<>(selection.best().decisions().getOrDefault(name(), List.of()));
                decision.add((double) k);
                selection.bases().forEach(base -> selection.offer(selection.fitAfresh(base, this, decision)));
            }
        }
    }

    /** Some journals have a jump of three numbers, along one input. Pieces now model that, so it is searched again. */
    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        if (decision.size() > 2) {
            throw new UnderdeterminedException("the decision is for a jump along one input");
        }
        List<Layout.Bound> bounds = new ArrayList<>(specification.layout().bounds());
        decision.stream()
                .map(Double::intValue)
                .forEach(k -> bounds.set(
                        k, new Layout.Bound(bounds.get(k).value(), bounds.get(k).floor(), true)));
        return specification.with(new Layout(bounds, List.of(), List.of()));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        return "A further process models the boundary at which it jumps.";
    }
}
