package org.sonde.design.goal;

import java.util.List;
import java.util.Optional;
import org.sonde.options.Contribution;
import org.sonde.options.Settings;

/** A contribution to the extension point {@code org.sonde.design.criteria}. */
public interface CriterionType<B extends Belief> extends Contribution {
    /** The criterion serves every goal whose beliefs are of this class. */
    Class<B> beliefType();

    Criterion<B> create(Settings settings);

    /** The criterion as an engine holds it, taking any belief that it {@link #serves}. */
    default Criterion<Belief> createForEngine(Settings settings) {
        Criterion<B> criterion = create(settings);
        return new Criterion<>() {
            @Override
            public Scorer scorer(Belief belief) {
                return criterion.scorer(beliefType().cast(belief));
            }

            @Override
            public Shortlist shortlist(Belief belief) {
                return criterion.shortlist(beliefType().cast(belief));
            }

            @Override
            public List<double[]> batch(Belief belief, int size) {
                return criterion.batch(beliefType().cast(belief), size);
            }

            @Override
            public List<LocalStep> localSteps(Belief belief) {
                return criterion.localSteps(beliefType().cast(belief));
            }
        };
    }

    default boolean serves(GoalType goal) {
        return beliefType().isAssignableFrom(goal.beliefType());
    }

    /** Why the criterion cannot serve one goal of its type, as a phrase such as "takes one objective". */
    default Optional<String> objection(Goal goal) {
        return Optional.empty();
    }
}
