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
}
