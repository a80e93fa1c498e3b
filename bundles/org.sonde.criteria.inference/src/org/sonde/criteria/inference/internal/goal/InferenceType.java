package org.sonde.criteria.inference.internal.goal;

import java.util.List;
import org.sonde.criteria.inference.internal.data.ErrorKey;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.criteria.inference.internal.errors.ErrorKeys;
import org.sonde.design.Variables;
import org.sonde.design.builtin.BuiltInGoal;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.Goal;
import org.sonde.design.posterior.Experiments;
import org.sonde.gp.Model;
import org.sonde.options.Settings;

/** The goal {@code inference}. */
public final class InferenceType extends BuiltInGoal implements Experiments.Source {
    /** A share of the posterior's standard deviation. */
    private static final double TOLERANCE = 0.1;

    public InferenceType() {
        super(
                InferenceBelief.class,
                "The inputs that explain your measurements, with error bars.",
                List.of(MeasurementTable.OPTION, ErrorKey.OPTION, ErrorKeys.DISCREPANCY, ErrorKeys.OUTLIERS));
    }

    @Override
    public Defaults defaults(Settings settings, Variables variables, Model model) {
        return new Defaults("posterior-information", TOLERANCE);
    }

    @Override
    public Goal create(Settings settings, Variables variables) {
        MeasurementTable table = MeasurementTable.read(settings, variables);
        table.requireEnough(
                (int) variables.space().inputs().stream()
                        .filter(input -> !input.isConstant())
                        .count(),
                settings.placeOf(ErrorKey.OPTION));
        return new Inference(variables.space(), table, ErrorKeys.read(settings, table));
    }

    @Override
    public Experiments experiments(Settings settings, Variables variables) {
        return MeasurementTable.read(settings, variables).experiments();
    }
}
