package org.sonde.criteria.inference.internal.posterior;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.inference.internal.errors.Svd;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

class ShearTest {
    @Test
    void itStraightensAValleyAndCanBeUndone() {
        RandomStream random = new Seed(1).stream();
        double[] along = Rows.of(500, i -> 1 + random.uniform());
        double[][] points = {
            along, Rows.map(along, x -> 1 / x), Rows.map(along, x -> Math.log(x) + 1e-7 * random.normals(1)[0])
        };
        double[][] moved = Rows.matrix(points, double[]::clone);
        List<Shear> steps = new ArrayList<>(Shear.straighten(moved));
        double[] sizes = Svd.of(Rows.matrix(moved, row -> Rows.map(row, value -> value - row[0])))
                .values();
        assertTrue(sizes[1] < 1e-5 * sizes[0]);
        Collections.reverse(steps);
        steps.forEach(step -> step.apply(moved, 1));
        IntStream.range(0, points.length).forEach(j -> assertArrayEquals(points[j], moved[j], 1e-9));
    }
}
