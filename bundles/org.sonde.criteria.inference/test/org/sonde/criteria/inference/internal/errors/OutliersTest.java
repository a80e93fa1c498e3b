package org.sonde.criteria.inference.internal.errors;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.StatedError;
import org.sonde.criteria.inference.internal.data.Track;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

class OutliersTest {
    private static final int COUNT = 40;

    /** Of the residuals of a straight line, with an error of 1. */
    private static Map<Integer, Double> found(boolean estimated, int seed, Map<Integer, Integer> added) {
        double[] x = Rows.of(COUNT, i -> i);
        double[] ones = Rows.of(COUNT, i -> 1);
        double[] misfit = new Seed(seed).stream().normals(COUNT);
        added.forEach((i, more) -> misfit[i] += more);
        Measured output = new Measured(
                "y",
                "y",
                0,
                Optional.empty(),
                List.of(Track.plain(x)),
                misfit,
                new StatedError(ones, false, estimated),
                List.of());
        return new Outliers(
                        output,
                        misfit,
                        Covariance.of(ones, List.of(Rows.of(COUNT, i -> 1e4), Rows.map(x, at -> 1e4 * at))))
                .find();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void badReadingsDoNotHideEachOtherAndGoodOnesStay(boolean estimated) {
        Map<Integer, Double> found = found(estimated, 1, Map.of(0, 1000, 10, 30, 11, 30, 25, -30, 39, 30));
        assertEquals(Set.of(0, 10, 11, 25, 39), found.keySet());
        assertEquals(1000, found.get(0), 3);
        assertTrue(IntStream.range(0, 200)
                        .filter(seed -> !found(estimated, seed, Map.of()).isEmpty())
                        .count()
                <= 2);
    }

    @Test
    void aPeakOfThreeReadingsIsAFeatureOfTheCurve() {
        assertEquals(Map.of(), found(false, 1, Map.of(10, 30, 11, 50, 12, 30)));
    }

    @Test
    void oneOfTwoReadingsThatNoParameterMovesMayBeBad() {
        double[] misfit = {0, 50};
        double[] ones = {1, 1};
        Measured output = new Measured(
                "y",
                "y",
                0,
                Optional.empty(),
                List.of(Track.plain(new double[2])),
                misfit,
                new StatedError(ones, false, false),
                List.of());
        assertEquals(Map.of(1, 50.0), new Outliers(output, misfit, Covariance.of(ones, List.of())).find());
    }

    @Test
    void whiteningGivesTheInverseOfTheCovariance() {
        // The covariance is {{5, 2}, {2, 10}}, and its inverse {{10, −2}, {−2, 5}} / 46.
        Covariance covariance = Covariance.of(new double[] {1, 3}, List.of(new double[] {2, 1}));
        double[] white = covariance.whitened(new double[] {1, 2});
        assertEquals(22 / 46.0, Rows.dot(white, white), 1e-12);
        assertArrayEquals(new double[] {1, 2}, covariance.restored(white), 1e-12);
    }
}
