package org.sonde.design.builtin;

import java.util.List;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.GoalType;
import org.sonde.options.Option;

/** The type of a goal, with what it says about itself. */
public abstract class BuiltInGoal implements GoalType {
    private final Class<? extends Belief> beliefType;
    private final String summary;
    private final List<Option<?>> options;

    protected BuiltInGoal(Class<? extends Belief> beliefType, String summary, List<Option<?>> options) {
        this.beliefType = beliefType;
        this.summary = summary;
        this.options = options;
    }

    @Override
    public final Class<? extends Belief> beliefType() {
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
}
