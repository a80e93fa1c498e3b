package org.sonde.numerics.search;

import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;

/** Finds the edge of an interval on which a test holds. */
public final class Bisection {
    private Bisection() {}

    /** The value nearest to {@code outside} at which the test was seen to hold; {@code inside} if it held at none. */
    public static double edge(double inside, double outside, int halvings, DoublePredicate test) {
        double last = inside;
        double step = outside - inside;
        for (int halving = 0; halving < halvings; halving++) {
            step /= 2;
            last += test.test(last + step) ? step : 0;
        }
        return last;
    }

    /**
     * The greatest whole number below {@code end} for which a test holds. It must hold for 0, and for all lesser ones.
     */
    public static int last(int end, IntPredicate test) {
        int last = 0;
        for (int step = Integer.highestOneBit(end); step > 0; step /= 2) {
            last += last + step < end && test.test(last + step) ? step : 0;
        }
        return last;
    }
}
