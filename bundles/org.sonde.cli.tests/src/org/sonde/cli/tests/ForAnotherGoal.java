package org.sonde.cli.tests;

import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.options.Settings;

/** A third party's criterion, for beliefs that no installed goal has. It must be refused before it is created. */
public final class ForAnotherGoal implements CriterionType<ForAnotherGoal.OtherBelief> {
    interface OtherBelief extends Belief {}

    @Override
    public String summary() {
        return "Serves a goal that is not installed.";
    }

    @Override
    public Class<OtherBelief> beliefType() {
        return OtherBelief.class;
    }

    @Override
    public Criterion<OtherBelief> create(Settings settings) {
        throw new AssertionError("Created for a goal that it does not serve");
    }
}
