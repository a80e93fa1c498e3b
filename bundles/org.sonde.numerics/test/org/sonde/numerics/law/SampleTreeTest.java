package org.sonde.numerics.law;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Sobol;

class SampleTreeTest {
    private final Points sample = Points.of(
            new double[] {1, 9}, new double[] {2, 7}, new double[] {3, 8}, new double[] {4, 1}, new double[] {5, 2});
    private final double[] weights = {0.1, 0.3, 0.2, 0.15, 0.25};
    private final JointLaw law = JointLaw.independent(Collections.nCopies(3, Laws.normal(0, 1)))
            .sampling(new int[] {0, 2}, new SampleTree(new WeightedPoints(sample, weights)));

    @Test
    void eachPointIsDrawnWholeAndWithItsWeight() {
        List<double[]> drawn = law.fromStandardNormal(new Sobol(1 << 14, 3).normal(new Seed(1).stream()))
                .rows();
        for (int i = 0; i < weights.length; i++) {
            double[] point = sample.row(i);
            assertEquals(
                    weights[i],
                    drawn.stream()
                                    .filter(row -> row[0] == point[0] && row[2] == point[1])
                                    .count()
                            / (double) drawn.size(),
                    0.002);
        }
        assertEquals(
                1, Moments.deviation(drawn.stream().mapToDouble(row -> row[1]).toArray()), 0.01);
    }

    @Test
    void theScoresOfAPointLeadBackToIt() {
        Points points = Points.ofColumns(sample.column(0), new double[] {-2, -1, 0, 1, 2}, sample.column(1));
        Points again = law.fromStandardNormal(law.toStandardNormal(points));
        IntStream.range(0, points.size()).forEach(i -> assertArrayEquals(points.row(i), again.row(i), 1e-9));
    }
}
