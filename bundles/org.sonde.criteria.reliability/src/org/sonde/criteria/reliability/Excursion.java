package org.sonde.criteria.reliability;

import java.util.List;
import org.sonde.design.goal.Margin;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;

/** A belief about where outputs exceed their limits, for the criteria of probabilities, sets and quantiles. */
public interface Excursion extends Margin {
    /** The limit states, one for each limit. */
    List<Boundary> boundaries();

    /** A rule for integrals under the input law, dense where the event is uncertain. */
    WeightedPoints integrationPoints();

    /**
     * The {@link #integrationPoints}, pruned to at most {@code count} points (Bect et al., 2012, §3.4). The most
     * uncertain are kept, the others thinned without bias, and those that are certain dropped.
     */
    WeightedPoints mostUncertain(int count);

    /** The coverage probability whose level set has the event's expected volume. */
    double vorobevLevel();

    /** The seed for a criterion that needs random numbers. */
    Seed seed();

    /**
     * The factor by which a criterion should inflate the models' standard deviations when it chooses the next run. It
     * is above 1 while the interval is kept wide by points that the models themselves think almost certain. {@link
     * #mostUncertain} allows for it.
     */
    default double inflation() {
        return 1;
    }
}
