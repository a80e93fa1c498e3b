package org.sonde.numerics.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;

class RandomSearchTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 6})
    void eachSearchFindsTheMinimumOfItsOwnValleyAndKeepsOutOfWhatIsRuledOut(int trials) {
        RandomStream random = new Seed(1).stream();
        ToDoubleFunction<double[]> wells = x -> x[0] > 0.9 ? Double.POSITIVE_INFINITY : Math.abs(x[0] * x[0] - 1);
        double[][] starts = {{-0.7}, {0.6}};
        RandomSearch.Minima found = new RandomSearch(200, trials, 0.03, 1.5, 0.88)
                .minimise(
                        starts,
                        points -> Stream.of(points).mapToDouble(wells).toArray(),
                        round -> (point, step) -> new double[] {point[0] + step * random.normal()});
        assertEquals(-1, found.points()[0][0], 1e-4);
        assertEquals(0.9, found.points()[1][0], 1e-4);
        assertArrayEquals(Stream.of(found.points()).mapToDouble(wells).toArray(), found.values());
        assertEquals(-0.7, starts[0][0]);
    }
}
