package org.sonde.criteria.calibration.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Laws;

/** The regret of a model that knows the cost, against closed forms and brute force. */
class PlugInTest {
    private static final InputSpace SPACE = Fixtures.VARIABLES.space();

    private static PlugIn plugIn(
            InputSpace space, ToDoubleFunction<double[]> cost, Question question, Predicate<double[]> allowed) {
        return new PlugIn(Fixtures.exact(space, cost), new ParameterSpace(space), question, allowed, new Seed(2));
    }

    /** The sorted ratios of the cost at t to the least cost, at the middles of 2,000 equal slices of u. */
    private static double[] ratios(double t) {
        return IntStream.range(0, 2000)
                .mapToDouble(k -> (k + 0.5) / 2000)
                .map(u -> Fixtures.cost(new double[] {t, u}) / (1 + u))
                .sorted()
                .toArray();
    }

    private static DoubleStream grid() {
        return IntStream.rangeClosed(0, 1000).mapToDouble(k -> k / 500.0);
    }

    private static double best(PlugIn plugIn) {
        return plugIn.nominal(plugIn.bests.get(0))[0];
    }

    private static double answer(PlugIn plugIn, Question question) {
        return question.answer(question.loss(plugIn.ratios(plugIn.bests.get(0))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.9})
    void theLeastFactorAtALevelIsThatOfBruteForce(double level) {
        Question question = new Question.AtLevel(level);
        PlugIn plugIn = plugIn(SPACE, Fixtures::cost, question, point -> true);
        DoubleUnaryOperator factor = t -> ratios(t)[(int) (level * 2000)];
        double least = grid().map(factor).min().orElseThrow();
        assertEquals(least, answer(plugIn, question), 0.002);
        assertEquals(least, factor.applyAsDouble(best(plugIn)), 0.002);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.05, 1.25})
    void theGreatestChanceOfAFactorIsThatOfBruteForce(double alpha) {
        Question question = new Question.AtFactor(alpha);
        PlugIn plugIn = plugIn(SPACE, Fixtures::cost, question, point -> true);
        DoubleUnaryOperator chance =
                t -> Arrays.stream(ratios(t)).filter(ratio -> ratio <= alpha).count() / 2000.0;
        double greatest = grid().map(chance).max().orElseThrow();
        assertEquals(greatest, answer(plugIn, question), 0.003);
        assertEquals(greatest, chance.applyAsDouble(best(plugIn)), 0.003);
    }

    /** The ratio is below 2 in every scenario for a whole interval of t. */
    @Test
    void amongParametersThatAlwaysHoldTheOneWithTheLeastRatiosIsChosen() {
        Question question = new Question.AtFactor(2);
        PlugIn plugIn = plugIn(SPACE, Fixtures::cost, question, point -> true);
        DoubleUnaryOperator closeness =
                t -> Arrays.stream(ratios(t)).map(ratio -> 1 / ratio).average().orElseThrow();
        assertEquals(1, answer(plugIn, question));
        assertEquals(grid().map(closeness).max().orElseThrow(), closeness.applyAsDouble(best(plugIn)), 1e-4);
    }

    /** The uncertain input stands between the parameters. The second one's minimiser, 2u, is cut off at its bound. */
    @Test
    void eachScenarioHasItsMinimumOverTwoParameters() {
        InputSpace space = InputSpace.of(List.of(
                Input.ranged("s", "", -1, 1, false),
                Input.uncertain("u", "", Laws.uniform(0, 1)),
                Input.ranged("t", "", 0, 1, false)));
        PlugIn plugIn = plugIn(
                space,
                x -> 1 + Math.pow(x[0] + 0.5 * x[1], 2) + Math.pow(x[2] - 2 * x[1], 2),
                new Question.AtLevel(0.9),
                point -> true);
        Points minimisers = plugIn.scenarios.at(i -> plugIn.space.design(plugIn.minimisers[i]));
        for (int i = 0; i < minimisers.size(); i++) {
            double u = minimisers.get(i, 1);
            assertEquals(1 + Math.pow(Math.max(0, 2 * u - 1), 2), plugIn.minima[i], 0.002);
            assertArrayEquals(new double[] {-0.5 * u, u, Math.min(1, 2 * u)}, minimisers.row(i), 0.05);
        }
    }

    /** Without the restriction, the best t is near 1. */
    @Test
    void parametersAtWhichTheSolverCrashesAreNotChosen() {
        double best = best(plugIn(SPACE, Fixtures::cost, new Question.AtLevel(0.9), point -> point[0] <= 0.7));
        assertTrue(best <= 0.7 && best > 0.695, "t is " + best);
    }
}
