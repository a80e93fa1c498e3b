package org.sonde.criteria.reliability.internal.event;

import org.sonde.gp.OutputModel;
import org.sonde.gp.OutputPrediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.search.Differences;
import org.sonde.numerics.search.Slope;

/**
 * Places a run where the printed value changes. Once a model is more precise than the last digit, it knows what a run
 * at the limit will print, and learns nothing from it. A run at the edge between two printed values still tells on
 * which side of that edge it is.
 */
final class RoundingEdge {
    /** A run is moved if the model's standard deviation is below this share of a step. */
    private static final double PRECISE = 0.3;

    private static final int NEWTON_STEPS = 3;

    /** The step of the finite differences, and the longest move, in normal scores. */
    private static final double DIFFERENCE = 1e-3;

    private static final double LONGEST_MOVE = 1.5;
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    private RoundingEdge() {}

    /** The nearest point at such an edge; or the point itself, if it needs no move or there is no edge near it. */
    static double[] near(double[] point, OutputModel model, JointLaw law) {
        OutputPrediction there = model.predict(Points.of(point));
        double step = model.stepAt(there.median(0));
        if (!(there.sd(0) < PRECISE * step) || there.sd(0) == 0) {
            return point;
        }
        // The two edges take turns, the nearer more often, so that the limit is interpolated between them.
        double target = step
                * (Math.floor(there.median(0) / step
                                - 0.5
                                + model.observations().size() * GOLDEN_RATIO % 1)
                        + 0.5);
        double[] start = law.toStandardNormal(Points.of(point)).row(0);
        double[] scores = start.clone();
        for (int iteration = 0; iteration < NEWTON_STEPS; iteration++) {
            Slope here = Differences.at(scores, DIFFERENCE, some -> model.medians(law.fromStandardNormal(some)));
            Rows.addScaled(
                    scores, (target - here.value()) / Rows.dot(here.gradient(), here.gradient()), here.gradient());
            if (!(Rows.squaredDistance(scores, start) < LONGEST_MOVE * LONGEST_MOVE)) {
                return point;
            }
        }
        return law.fromStandardNormal(Points.of(scores)).row(0);
    }
}
