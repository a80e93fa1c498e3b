package org.sonde.criteria.optimization.internal.response;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.criteria.optimization.internal.problem.Statistic;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.event.RandomInputs;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Limit;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.special.Normal;

/**
 * Quantiles and failure probabilities against closed forms. The models are formulas, so any error is the method's own.
 */
class ReliabilityResponseTest {
    private static final double[] DESIGN = {0.5};

    /** The limit is 0, and the input x0 is the design. */
    private static ReliabilityResponse response(List<Law> laws, double index, ToDoubleFunction<double[]> output) {
        InputSpace space = InputSpace.of(Stream.concat(
                        Stream.of(Input.ranged("x0", "", 0, 1, false)),
                        laws.stream().map(law -> Input.uncertain("u", "", law)))
                .toList());
        OutputModel model = OutputModel.ofFormula(output, space.allowedPoints(4, new Seed(1).stream()));
        return new ReliabilityResponse(
                new PlainResponse(model, 1, 0),
                new Robustness(space, Map.of(), Statistic.MEAN, 0.5),
                new Domain(space, Optional.empty()),
                index);
    }

    private static List<Law> normals(int count) {
        return Collections.nCopies(count, Laws.normal(0, 1));
    }

    private static double[] design(List<Law> laws) {
        return Arrays.copyOf(DESIGN, 1 + laws.size());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 1.6, 3.8, 5})
    void forAPlaneTheDesignPointIsExact(double index) {
        ReliabilityResponse plane = response(normals(2), index, x -> 2 * x[0] + 3 * x[1] - 4 * x[2]);
        double[] design = design(normals(2));
        assertEquals(1 + 5 * index, plane.summary(design).mean(), 1e-5);
        assertArrayEquals(new double[] {0.5, 0.6 * index, -0.8 * index}, plane.designPoint(design), 1e-3);
        assertEquals(2, plane.bound(design, 0).gradient()[0], 1e-5);
    }

    /** Each has the laws, the output, and its exact probability of passing a value. */
    static Stream<Arguments> outputsThatAreNoPlanes() {
        ToDoubleFunction<double[]> twoSided = x -> Math.abs(x[1]);
        ToDoubleFunction<double[]> ring = x -> Rows.dot(x, x) - x[0] * x[0];
        ToDoubleFunction<double[]> flawed = x -> x[1] + x[2];
        ToDoubleFunction<double[]> peaked = x -> -Math.abs(x[1] - 3);
        Law flaw = Laws.discrete(new double[] {0, 2}, new double[] {0.99, 0.01});
        DoubleUnaryOperator flawedTail = t -> 0.99 * Normal.cdf(-t) + 0.01 * Normal.cdf(2 - t);
        return Stream.of(
                Arguments.of("two sides", normals(1), twoSided, (DoubleUnaryOperator) t -> 2 * Normal.cdf(-t)),
                Arguments.of("a sphere", normals(4), ring, (DoubleUnaryOperator) t -> Math.exp(-t / 2) * (1 + t / 2)),
                Arguments.of("a rare flaw", List.of(Laws.normal(0, 1), flaw), flawed, flawedTail),
                Arguments.of("a resonance", normals(1), peaked, (DoubleUnaryOperator)
                        t -> Normal.cdf(-3 - t) - Normal.cdf(t - 3)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("outputsThatAreNoPlanes")
    void samplingCorrectsTheQuantile(
            String name, List<Law> laws, ToDoubleFunction<double[]> output, DoubleUnaryOperator tail) {
        double[] design = design(laws);
        ToDoubleFunction<ReliabilityResponse> index = known ->
                -Normal.quantile(tail.applyAsDouble(known.summary(design).mean()));
        ReliabilityResponse first = response(laws, 3.5, output);
        assertNotEquals(3.5, index.applyAsDouble(first), 0.04);
        assertEquals(3.5, index.applyAsDouble(first.correctedAt(design, 0)), 0.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 3, 5.2})
    void theIntervalHoldsTheProbabilityOfTwoSides(double limit) {
        OutputModel model = response(normals(2), 3, x -> Math.abs(x[1] + x[2]) / Math.sqrt(2))
                .output()
                .model();
        RandomInputs inputs = new RandomInputs(3, new int[] {1, 2}, normals -> normals, Optional.empty());
        Estimate found = new EventProbability(
                        EventModel.of(Event.of(0, new Limit(limit, true)), output -> model.latent()),
                        inputs,
                        0.05,
                        new Seed(1))
                .estimate();
        double truth = 2 * Normal.cdf(-limit);
        assertTrue(found.covers(truth) && found.errorBound() < 0.05 * truth, found::toString);
    }
}
