package org.sonde.criteria.optimization.internal.criterion;

import java.util.List;
import org.sonde.criteria.optimization.internal.acquisition.MultipointImprovement;
import org.sonde.criteria.optimization.internal.belief.AcquisitionScorer;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.design.builtin.Scorers;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** Expected improvement (Jones, Schonlau and Welch, 1998): E(min y − ξ(x))₊. Higher is better. */
public class ExpectedImprovement extends OptimumCriterion {
    private static final Option<Batches.Heuristic> BATCH = Option.withDefault(
            "batch",
            ValueTypes.choice(Batches.Heuristic.class),
            "best",
            "How the runs of a batch are chosen. With constraints or scatter it is always believer.");

    public ExpectedImprovement() {
        this("Runs the design whose expected improvement on the best so far is greatest.");
    }

    ExpectedImprovement(String summary) {
        super(true, false, summary, BATCH);
    }

    /** The scorer. For one objective with a feasible design, a batch scores its q-point expected improvement. */
    static Scorer of(OptimumBelief belief) {
        Scorer each = new AcquisitionScorer(belief, known -> known.improvement(false), false);
        return belief.problem().isFront() || belief.incumbents().front().isEmpty()
                ? each
                : Scorers.of(
                        false,
                        each::score,
                        batch -> MultipointImprovement.improvement(
                                belief.surface(), batch, belief.threshold(), MultipointImprovement.FINE));
    }

    @Override
    protected Scorer scorer(OptimumBelief belief, Settings settings) {
        return of(belief);
    }

    @Override
    protected Shortlist shortlist(OptimumBelief belief, Settings settings) {
        Shortlist believed = belief.improvements();
        List<double[]> next = belief.models().believed().isEmpty() ? List.of() : byHeuristic(belief, settings, 1);
        return next.isEmpty() ? believed : new Shortlist(belief.surface().points(next), believed.scorer());
    }

    @Override
    protected List<double[]> batch(OptimumBelief belief, Settings settings, int size) {
        return byHeuristic(belief, settings, size);
    }

    /** Points to run together with the pending ones; none if the heuristics do not apply. */
    private static List<double[]> byHeuristic(OptimumBelief belief, Settings settings, int size) {
        if (!belief.problem().isSimple() || belief.surface().isRobust()) {
            return List.of();
        }
        OptimumBelief known = belief.known();
        return !known.incumbents().isUninformed()
                ? new Batches(known, belief.models().believed()).choose(settings.get(BATCH), size)
                : List.of();
    }
}
