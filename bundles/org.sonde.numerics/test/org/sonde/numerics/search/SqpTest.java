package org.sonde.numerics.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

/** Constrained minima with closed forms, and against a grid. */
class SqpTest {
    /** Gradients are by central differences. */
    private static double[] minimum(double[] start, List<ToDoubleFunction<double[]>> functions) {
        double[] upper = new double[start.length];
        Arrays.fill(upper, 2);
        return new Sqp(
                        point -> functions.stream()
                                .map(function ->
                                        new Slope(point, function.applyAsDouble(point), gradient(function, point)))
                                .toList(),
                        Arrays.stream(upper).map(bound -> -bound).toArray(),
                        upper)
                .minimise(start);
    }

    private static double[] gradient(ToDoubleFunction<double[]> function, double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(j -> {
                    double[] moved = point.clone();
                    moved[j] += 1e-6;
                    double ahead = function.applyAsDouble(moved);
                    moved[j] -= 2e-6;
                    return (ahead - function.applyAsDouble(moved)) / 2e-6;
                })
                .toArray();
    }

    @Test
    void aPlaneOnABallEndsInsideItWhateverTheUnits() {
        double[] found = minimum(
                new double[] {2, -1, 2, 0},
                List.of(x -> 1e6 * (x[0] + x[1] + x[2] + x[3]), x -> 1e-5 * (Rows.dot(x, x) - 1)));
        assertArrayEquals(new double[] {-0.5, -0.5, -0.5, -0.5}, found, 1e-4);
        assertTrue(Rows.dot(found, found) <= 1);
    }

    @Test
    void aBoundAndARepeatedConstraintMeetAtACorner() {
        assertArrayEquals(
                new double[] {2, -1},
                minimum(
                        new double[2],
                        List.of(x -> -2 * x[0] - x[1], x -> x[0] + x[1] - 1, x -> 3 * (x[0] + x[1] - 1))),
                1e-6);
    }

    @Test
    void aConstraintThatCannotBeMetIsBrokenLeast() {
        assertArrayEquals(
                new double[] {0.6, 2},
                minimum(new double[2], List.of(x -> x[0] + x[1], x -> 3 + Math.pow(x[0] - 0.6, 2) - x[1])),
                0.01);
    }

    @Test
    void noPointOfAGridBeatsItOnConvexProblems() {
        RandomStream random = new Seed(1).stream();
        for (int trial = 0; trial < 40; trial++) {
            double[] target = random.normals(2);
            List<ToDoubleFunction<double[]>> functions =
                    new ArrayList<>(List.of(x -> Rows.squaredDistance(x, target) + Math.exp(x[0] - x[1])));
            Stream.generate(() -> random.normals(2))
                    .limit(4)
                    .forEach(centre ->
                            functions.add(x -> Rows.squaredDistance(x, centre) - Rows.dot(centre, centre) - 0.3));
            Predicate<double[]> feasible =
                    x -> functions.stream().skip(1).allMatch(limit -> limit.applyAsDouble(x) <= 0);
            double least = IntStream.range(0, 81 * 81)
                    .mapToObj(k -> new double[] {k % 81 / 20.0 - 2, Math.floorDiv(k, 81) / 20.0 - 2})
                    .filter(feasible)
                    .mapToDouble(functions.get(0))
                    .min()
                    .orElseThrow();
            double[] found = minimum(random.normals(2), functions);
            assertTrue(feasible.test(found) && functions.get(0).applyAsDouble(found) <= least + 1e-6, "trial " + trial);
        }
    }
}
