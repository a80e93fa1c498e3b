package org.sonde.criteria.optimization.internal.belief;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.optimization.internal.Fixtures;
import org.sonde.criteria.optimization.internal.Study;
import org.sonde.criteria.optimization.internal.search.Incumbents;
import org.sonde.design.InputSpace;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Ranks;

/** The steps that a descent offers, on a function with a deep valley at 0.25 and a shallow one at 0.75. */
class DescentTest {
    private static final InputSpace LINE = Fixtures.cube(1, 0, 1);

    /** Neither valley has a run at its bottom. */
    private static final double[] COARSE = {0, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 1};

    private static double valleys(double[] x) {
        return -Math.exp(-Math.pow((x[0] - 0.25) / 0.12, 2)) - 0.8 * Math.exp(-Math.pow((x[0] - 0.75) / 0.12, 2));
    }

    private static OptimumBelief belief(InputSpace space, ToDoubleFunction<double[]> solver, double... more) {
        Points points = Points.concat(List.of(Points.ofColumns(COARSE), Points.ofColumns(more)));
        return (OptimumBelief) Study.minimising(space)
                .model(Fixtures.fixed(Kernels.matern(4.5), Trend.CONSTANT, 0.2, 0.22))
                .given(Fixtures.runs(points, solver))
                .engine()
                .belief();
    }

    /** The step from the best run, and the step down another valley. */
    private static List<Optional<Double>> offered(OptimumBelief belief) {
        return new Descent(belief)
                .steps().stream()
                        .map(step -> step.point().get().map(point -> point[0]))
                        .toList();
    }

    @Test
    void theFirstStepGoesToTheModelsMinimumAndTheOtherValleyWaits() {
        OptimumBelief belief = belief(LINE, DescentTest::valleys);
        double[] grid =
                IntStream.rangeClosed(0, 5000).mapToDouble(k -> k / 5000.0).toArray();
        double bottom =
                grid[Ranks.least(belief.response().at(Points.ofColumns(grid)).means())];
        List<Optional<Double>> steps = offered(belief);
        assertEquals(bottom, steps.get(0).orElseThrow(), 1e-3);
        assertEquals(Optional.empty(), steps.get(1));
    }

    /** The region is centred on a random start beside the run, whose deviation is a tenth of the radius. */
    @Test
    void aStepStopsAtTheEdgeOfTheTrustRegion() {
        OptimumBelief belief = belief(LINE, DescentTest::valleys);
        Incumbents state = belief.incumbents();
        assertEquals(
                0.2 + 0.01,
                state.search().ascendNear(state.bound(0), new double[] {0.2}, 0.01, new Seed(1).stream())[0],
                0.003);
    }

    @Test
    void onceTheBestValleyIsSettledTheOtherIsFollowed() {
        OptimumBelief belief = belief(LINE, DescentTest::valleys, 0.24, 0.25, 0.26);
        List<Optional<Double>> steps = offered(belief);
        assertEquals(Optional.empty(), steps.get(0));
        assertEquals(0.75, steps.get(1).orElseThrow(), 0.02);
    }

    @Test
    void onceBothValleysAreSettledNothingIsOffered() {
        assertEquals(
                List.of(Optional.empty(), Optional.empty()),
                offered(belief(LINE, DescentTest::valleys, 0.24, 0.25, 0.26, 0.74, 0.75, 0.76)));
    }

    @Test
    void nothingIsOfferedForAFlatOutputOrAmongListedDesigns() {
        InputSpace listed = LINE.sampledBy(WeightedPoints.equal(Points.ofColumns(new double[] {0.2, 0.25, 0.75})));
        assertEquals(List.of(Optional.empty(), Optional.empty()), offered(belief(LINE, x -> 3)));
        assertEquals(List.of(Optional.empty(), Optional.empty()), offered(belief(listed, DescentTest::valleys)));
    }
}
