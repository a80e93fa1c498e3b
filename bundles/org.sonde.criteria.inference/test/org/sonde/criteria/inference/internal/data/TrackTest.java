package org.sonde.criteria.inference.internal.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.design.Curve;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

class TrackTest {
    /** The value is the distance gone, so it shows which branch a place was paired with. */
    private static Curve loop(double... tips) {
        double[] gone = new double[tips.length];
        IntStream.range(1, tips.length).forEach(k -> gone[k] = gone[k - 1] + Math.abs(tips[k] - tips[k - 1]));
        return Curve.path(tips, gone);
    }

    private static double[] read(Curve curve, double... x) {
        return Track.loop(x).read(curve, false, part -> part::at);
    }

    @Test
    void anExtremeReadingLiesBeforeOrAfterTheTipAsItsNeighboursSay() {
        Curve curve = loop(0, 1, -1, 1);
        assertArrayEquals(new double[] {0.3, 0.6, 0.9, 1.2, 1.5}, read(curve, 0.3, 0.6, 0.9, 0.8, 0.5), 1e-12);
        assertArrayEquals(new double[] {0.5, 0.8, 1.1, 1.4, 1.7}, read(curve, 0.5, 0.8, 0.9, 0.6, 0.3), 1e-12);
    }

    @Test
    void aTestMayStartOnALaterBranch() {
        Curve curve = loop(0, 1, -1, 1);
        assertArrayEquals(new double[] {1.5, 2, 2.5}, read(curve, 0.5, 0, -0.5), 1e-12);
        assertArrayEquals(new double[] {3.5, 4, 4.5}, read(curve, -0.5, 0, 0.5), 1e-12);
    }

    @Test
    void noiseInTheAbscissaIsNoTurn() {
        RandomStream random = new Seed(1).stream();
        double[] gone = Rows.of(1000, i -> 0.005 * i);
        double[] x = Rows.map(gone, s -> (s < 1 ? s : s < 3 ? 2 - s : s - 4) + 0.005 * random.normals(1)[0]);
        assertTrue(Track.loop(x).outside(loop(0, 1, -1, 1)).isEmpty());
        assertArrayEquals(gone, read(loop(0, 1, -1, 1), x), 0.05);
    }

    @Test
    void aBranchThatTheSolverLacksIsOutside() {
        assertEquals(
                OptionalInt.of(3), Track.loop(new double[] {0, 0.5, 1, 0.5, 0}).outside(loop(0, 1)));
    }
}
