package org.sonde.criteria.optimization.internal.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.criteria.optimization.internal.problem.DesignLimit;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.response.Constraint;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Zone;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/** The designs that break a limit or a condition. Under uncertainty, those that miss a reliability index. */
record InfeasibleZone(Problem problem, ResponseSurface surface) implements Zone {
    @Override
    public Event event() {
        return Event.of(Lists.map(problem.limits(), DesignLimit::event), false);
    }

    @Override
    public double[] coverage(Points points) {
        ResponseSurface limits = surface.without(0);
        List<Constraint> constraints = surface.constraintsByOutput();
        List<Marginals> marginals = new ArrayList<>(limits.at(points));
        // The chance ignores the objective, which is costly to predict under uncertainty.
        marginals.add(0, marginals.get(0));
        Acquisition infeasible =
                (means, sds) -> -Math.expm1(Rows.sum(Rows.of(constraints, each -> each.logProbability(means, sds))));
        double[] chances = infeasible.at(marginals);
        Arrays.setAll(chances, i -> surface.domain().space().allows(points.row(i)) ? chances[i] + 0.0 : 1);
        return chances;
    }

    @Override
    public double vorobevLevel() {
        return 0.5;
    }

    @Override
    public boolean isInfeasibleRegion() {
        return true;
    }
}
