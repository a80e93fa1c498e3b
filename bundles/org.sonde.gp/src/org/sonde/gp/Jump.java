package org.sonde.gp;

import java.util.Arrays;
import org.sonde.numerics.Points;

/**
 * A switch in the solver's behaviour at an unknown value of one input, uniform between two bounds. The output follows
 * one process below it, and an independent one above.
 */
public record Jump(int input, double from, double to) {
    /** The probability, at each point, that it lies above the switch. */
    double[] above(Points points) {
        return Arrays.stream(points.column(input))
                .map(x -> Math.max(0, Math.min(1, (x - from) / (to - from))))
                .toArray();
    }

    /** The point, moved along the input to the nearest place that is surely on one side. */
    public double[] moved(double[] point, boolean above) {
        double[] moved = point.clone();
        moved[input] = above ? to : from;
        return moved;
    }

    /** This jump, had the point turned out to lie on its likelier side. */
    Jump narrowedBy(double[] point) {
        double x = point[input];
        if (x <= from || x >= to) {
            return this;
        }
        return x - from < to - x ? new Jump(input, x, to) : new Jump(input, from, x);
    }

    /** Multiplies each correlation by the probability that its two points lie on one side. */
    static void separate(double[] correlations, double above, double[] othersAbove) {
        for (int i = 0; i < correlations.length; i++) {
            correlations[i] *= above * othersAbove[i] + (1 - above) * (1 - othersAbove[i]);
        }
    }
}
