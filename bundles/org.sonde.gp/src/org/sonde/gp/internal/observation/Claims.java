package org.sonde.gp.internal.observation;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What the user says of an output, beyond its runs.
 *
 * @param directions by coordinate: 1 if the output never falls with it, and −1 if it never rises
 * @param random whether it scatters at fixed inputs
 */
public record Claims(SortedMap<Integer, Integer> directions, boolean random) {
    public static final Claims NONE = new Claims(Collections.emptySortedMap(), false);

    /** The direction of a coordinate, or 0. */
    public int direction(int coordinate) {
        return directions.getOrDefault(coordinate, 0);
    }

    /** With one direction set, or removed if it is 0. */
    public Claims with(int coordinate, int direction) {
        SortedMap<Integer, Integer> changed = new TreeMap<>(directions);
        changed.put(coordinate, direction);
        changed.values().removeIf(each -> each == 0);
        return new Claims(changed, random);
    }

    /** Of the output times 1 or −1. */
    public Claims times(int sign) {
        SortedMap<Integer, Integer> changed = new TreeMap<>(directions);
        changed.replaceAll((coordinate, direction) -> sign * direction);
        return new Claims(changed, random);
    }

    /** Whether the output at a point is surely at least that at another. */
    public boolean dominates(double[] point, double[] other) {
        for (int j = 0; j < point.length; j++) {
            if (point[j] != other[j] && direction(j) * (point[j] - other[j]) <= 0) {
                return false;
            }
        }
        return true;
    }
}
