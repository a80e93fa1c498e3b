package org.sonde.design.event;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.dense.Rows;

/** How the margins of single limits add up to that of an event. */
public final class Systems {
    private Systems() {}

    /** How far each of some points is in the event: the greatest excess under "any", and the least under "all". */
    public static double[] excess(Event event, int points, Function<Threshold, double[]> ofLimit) {
        return event.reduce(ofLimit, (parts, all) -> {
            double[] joined = new double[points];
            Arrays.fill(joined, all ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
            for (double[] part : parts) {
                for (int i = 0; i < points; i++) {
                    joined[i] = all ? Math.min(joined[i], part[i]) : Math.max(joined[i], part[i]);
                }
            }
            return joined;
        });
    }

    /** The cut set that a point is nearest to: limits that together make the event hold. */
    public static List<Threshold> nearestCutSet(Event event, ToDoubleFunction<Threshold> excess) {
        Map<Threshold, Double> excesses = new HashMap<>();
        ToDoubleFunction<List<Threshold>> ofSet =
                set -> Rows.min(Rows.of(set, limit -> excesses.computeIfAbsent(limit, excess::applyAsDouble)));
        return event.<List<Threshold>>reduce(
                List::of,
                (sets, all) -> all
                        ? sets.stream().flatMap(List::stream).distinct().toList()
                        : Collections.max(sets, Comparator.comparingDouble(ofSet)));
    }
}
