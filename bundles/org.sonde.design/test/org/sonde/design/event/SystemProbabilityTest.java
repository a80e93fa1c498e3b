package org.sonde.design.event;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Limit;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;

class SystemProbabilityTest {
    private static final int OUTPUTS = 3;

    private static Event random(int depth, RandomStream random) {
        return depth == 0
                ? Event.of(random.below(OUTPUTS), new Limit(random.below(3) - 1, random.uniform() < 0.5))
                : Event.of(
                        Lists.of(2 + random.below(2), k -> random(random.below(depth), random)),
                        random.uniform() < 0.5);
    }

    /** The limits −1, 0 and 1 divide each standard normal output into four cells. */
    @Test
    void itIsTheSumOverTheCellsInWhichTheEventHolds() {
        double[] masses = {Normal.cdf(-1), 0.5 - Normal.cdf(-1), 0.5 - Normal.cdf(-1), Normal.cdf(-1)};
        RandomStream random = new Seed(1).stream();
        for (int trial = 0; trial < 200; trial++) {
            Event event = random(3, random);
            double exact = Rows.sum(1 << 2 * OUTPUTS, cells -> {
                IntUnaryOperator cell = output -> cells >> 2 * output & 3;
                return event.holds(output -> cell.applyAsInt(output) - 1.5)
                        ? IntStream.range(0, OUTPUTS)
                                .mapToDouble(output -> masses[cell.applyAsInt(output)])
                                .reduce(1, (a, b) -> a * b)
                        : 0;
            });
            double zScore = new SystemProbability(
                            event, 1, limit -> new double[] {limit.limit().zScore(0, 1)})
                    .zScores()[0];
            assertEquals(exact, Normal.cdf(zScore), 1e-12, event::toString);
        }
    }

    @Test
    void aLimitOfTwoOutOfThreeDecidesIfJustOneOtherIsPassed() {
        List<Event> limits = Lists.of(3, output -> Event.of(output, new Limit(0, true)));
        Event event =
                Event.of(Lists.of(3, k -> Event.of(List.of(limits.get(k), limits.get((k + 1) % 3)), true)), false);
        double[] chances = {0.5, 0.1, 0.3};
        SystemProbability system =
                new SystemProbability(event, 1, limit -> new double[] {Normal.quantile(chances[limit.output()])});
        assertEquals(0.1 * 0.7 + 0.9 * 0.3, system.importance(event.thresholds().get(0))[0], 1e-12);
    }
}
