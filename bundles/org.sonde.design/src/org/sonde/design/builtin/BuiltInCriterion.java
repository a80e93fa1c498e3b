package org.sonde.design.builtin;

import java.util.List;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.LocalStep;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.options.Option;
import org.sonde.options.Settings;

/** A criterion whose methods each get the user's settings. */
public abstract class BuiltInCriterion<B extends Belief> implements CriterionType<B> {
    private final Class<B> beliefType;
    private final String summary;
    private final List<Option<?>> options;

    protected BuiltInCriterion(Class<B> beliefType, String summary, Option<?>... options) {
        this.beliefType = beliefType;
        this.summary = summary;
        this.options = List.of(options);
    }

    protected abstract Scorer scorer(B belief, Settings settings);

    protected abstract Shortlist shortlist(B belief, Settings settings);

    protected List<double[]> batch(B belief, Settings settings, int size) {
        return List.of();
    }

    protected List<LocalStep> localSteps(B belief) {
        return List.of();
    }

    @Override
    public final Class<B> beliefType() {
        return beliefType;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Option<?>> options() {
        return options;
    }

    @Override
    public final Criterion<B> create(Settings settings) {
        return new Criterion<>() {
            @Override
            public Scorer scorer(B belief) {
                return BuiltInCriterion.this.scorer(belief, settings);
            }

            @Override
            public Shortlist shortlist(B belief) {
                return BuiltInCriterion.this.shortlist(belief, settings);
            }

            @Override
            public List<double[]> batch(B belief, int size) {
                return BuiltInCriterion.this.batch(belief, settings, size);
            }

            @Override
            public List<LocalStep> localSteps(B belief) {
                return BuiltInCriterion.this.localSteps(belief);
            }
        };
    }
}
