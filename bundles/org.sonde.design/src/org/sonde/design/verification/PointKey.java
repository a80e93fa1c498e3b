package org.sonde.design.verification;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sonde.numerics.dense.Lists;

/** A point as a key of a set or a map. */
public record PointKey(List<Double> coordinates) {
    public static PointKey of(double[] point) {
        return new PointKey(Arrays.stream(point).boxed().toList());
    }

    /** The first {@code count} distinct points that are not among those taken. */
    public static List<double[]> fresh(List<double[]> points, List<double[]> taken, int count) {
        Set<PointKey> seen = new HashSet<>(Lists.map(taken, PointKey::of));
        return points.stream().filter(point -> seen.add(of(point))).limit(count).toList();
    }
}
