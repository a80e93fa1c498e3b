package org.sonde.design.goal;

import java.util.List;

/**
 * The largest region that has no run, and in which the solver may do what no model can predict.
 *
 * @param size its probability, or its share of the inputs' ranges
 * @param label the words that are shown before that number
 * @param gain that of its checks, as an {@link Offer}
 * @param checks runs that would make it smaller, the best first
 */
public record HiddenRegion(double size, String label, double gain, List<double[]> checks) {
    public Figure figure() {
        return new Figure("hidden", label, size, 2);
    }
}
