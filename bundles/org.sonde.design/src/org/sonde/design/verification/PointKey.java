package org.sonde.design.verification;

import java.util.Arrays;
import java.util.List;

/** A point as a key of a set or a map. */
public record PointKey(List<Double> coordinates) {
    public static PointKey of(double[] point) {
        return new PointKey(Arrays.stream(point).boxed().toList());
    }
}
