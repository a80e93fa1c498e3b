package org.sonde.study.catalog;

import java.util.List;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.GoalType;
import org.sonde.gp.kernel.KernelType;
import org.sonde.options.Contribution;
import org.sonde.solver.LauncherType;
import org.sonde.solver.SolverAdapter;

/**
 * A kind of contribution.
 *
 * @param id in the extension registry
 * @param noun what one contribution is called
 * @param plural what several are called, as one word
 */
public record ExtensionPoint<T extends Contribution>(String id, String noun, String plural, Class<? super T> type) {
    public static final ExtensionPoint<GoalType> GOALS =
            new ExtensionPoint<>("org.sonde.design.goals", "goal", "goals", GoalType.class);
    public static final ExtensionPoint<CriterionType<?>> CRITERIA =
            new ExtensionPoint<>("org.sonde.design.criteria", "criterion", "criteria", CriterionType.class);
    public static final ExtensionPoint<KernelType> KERNELS =
            new ExtensionPoint<>("org.sonde.gp.kernels", "kernel", "kernels", KernelType.class);
    public static final ExtensionPoint<SolverAdapter> SOLVERS =
            new ExtensionPoint<>("org.sonde.solver.adapters", "solver", "solvers", SolverAdapter.class);
    public static final ExtensionPoint<LauncherType> LAUNCHERS =
            new ExtensionPoint<>("org.sonde.solver.launchers", "launcher", "launchers", LauncherType.class);
    public static final List<ExtensionPoint<?>> ALL = List.of(GOALS, CRITERIA, KERNELS, SOLVERS, LAUNCHERS);

    /** The class of a generic contribution cannot carry its wildcard, which is all that this cast adds. */
    @SuppressWarnings("unchecked")
    T cast(Object contribution) {
        return (T) type.cast(contribution);
    }
}
