package org.sonde.criteria.optimization;

import java.util.List;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Points;

/** What an optimisation knows, for criteria. A design is a point whose inputs with a law are at their medians. */
public interface Optimum extends Belief {
    /** The objectives. Lower is better for each. */
    List<Response> objectives();

    /** The constraints. Each is met where its value is at most 0. */
    List<Response> constraints();

    /** The objectives' values at the best feasible designs; none while no design is known to be feasible. */
    List<double[]> front();

    /** Designs worth scoring: many that fill the ranges, and more near the best designs. */
    Points candidates();

    /**
     * The runs to choose among, given designs and their scores. The runs differ from the designs only if the
     * optimisation is robust.
     */
    Shortlist runsFor(Points designs, Scorer scorer);
}
