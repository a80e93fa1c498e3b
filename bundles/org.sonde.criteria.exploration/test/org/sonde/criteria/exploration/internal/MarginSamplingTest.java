package org.sonde.criteria.exploration.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Margin;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.options.Settings;

/** Margin sampling on margins that are given as points. The second input's range is a thousand times the first's. */
class MarginSamplingTest {
    private static final InputSpace SPACE =
            InputSpace.of(List.of(Input.ranged("a", "", -1, 1, false), Input.ranged("b", "", -1000, 1000, false)));

    /** A point's doubt is its first input, and its deviation is its second. */
    private record GivenMargin(Points points) implements Margin {
        @Override
        public Points drawFromMargin(int count) {
            return points.slice(0, Math.min(count, points.size()));
        }

        @Override
        public Scorer doubt(boolean timesDeviation) {
            return new SimpleScorer(
                    false,
                    some -> some.rows().stream()
                            .mapToDouble(x -> timesDeviation ? x[0] * x[1] : x[0])
                            .toArray(),
                    batch -> 0);
        }

        @Override
        public Findings findings() {
            return new Findings(Optional.empty(), false, List.of(), List.of());
        }

        @Override
        public Scope scope() {
            return new Scope(SPACE, Map.of(), new Seed(1));
        }
    }

    /** A circle, when each input is measured in its range. */
    private static GivenMargin circle(int count) {
        return new GivenMargin(Points.of(
                2,
                IntStream.range(0, count)
                        .mapToObj(k -> new double[] {
                            Math.cos(2 * Math.PI * k / count), 1000 * Math.sin(2 * Math.PI * k / count)
                        })
                        .toList()));
    }

    @Test
    void aBatchLiesOnACurvedMarginAndIsSpreadEvenlyAlongIt() {
        List<double[]> batch = Fixtures.criterion(new MarginSampling()).batch(circle(720), 4);
        assertEquals(4, batch.size());
        batch.forEach(x -> assertEquals(1, Math.hypot(x[0], x[1] / 1000), 1e-12));
        double[] angles = batch.stream()
                .mapToDouble(x -> Math.atan2(x[1] / 1000, x[0]))
                .sorted()
                .toArray();
        for (int k = 1; k < angles.length; k++) {
            assertEquals(Math.PI / 2, angles[k] - angles[k - 1], 0.1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aMarginWithFewerPointsThanTheBatchIsTakenWhole(int count) {
        assertArrayEquals(
                circle(count).points().rows().toArray(),
                Fixtures.criterion(new MarginSampling()).batch(circle(count), 4).toArray());
    }

    @Test
    void oneRunIsChosenAmongTheClustersByDoubtTimesDeviation() {
        MarginSampling type = new MarginSampling();
        Criterion<Margin> criterion = type.create(Settings.of(type, Map.of("clusters", 5)));
        Shortlist shortlist = criterion.shortlist(circle(720));
        Points point = Points.of(new double[] {0.25, 8});
        assertEquals(5, shortlist.candidates().size());
        assertEquals(2, shortlist.scorer().score(point)[0]);
        assertEquals(0.25, criterion.scorer(circle(720)).score(point)[0]);
    }
}
