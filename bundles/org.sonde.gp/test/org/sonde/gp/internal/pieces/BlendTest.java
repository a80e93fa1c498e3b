package org.sonde.gp.internal.pieces;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.special.Normal;

/** Two pieces and a boundary at one point, against Monte Carlo. */
class BlendTest {
    private static final List<Marginals> PARTS = List.of(normal(1, 0.5), normal(0.4, 1.2), normal(-0.3, 1));

    private static Marginals normal(double mean, double sd) {
        return new Marginals(new double[] {mean}, new double[] {sd * sd});
    }

    private static List<Piece> pieces(Join join) {
        return List.of(new Piece(join, 0, join == Join.JUMP ? 2 : -1, 0, 0), new Piece(Join.GREATEST, 1, -1, 0, 0));
    }

    private static double[] draws(Join join) {
        RandomStream random = new Seed(1).stream();
        return DoubleStream.generate(() -> {
                    double[] each = PARTS.stream()
                            .mapToDouble(part -> part.mean(0) + part.sd(0) * random.normal())
                            .toArray();
                    return switch (join) {
                        case GREATEST -> Math.max(each[0], each[1]);
                        case LEAST -> Math.min(each[0], each[1]);
                        case JUMP -> each[2] > 0 ? each[0] : each[1];
                    };
                })
                .limit(200_000)
                .toArray();
    }

    private static Marginals blended(Blend blend) {
        return blend.of(PARTS, new double[PARTS.size()][1]);
    }

    @ParameterizedTest
    @EnumSource(Join.class)
    void oneBlendHasTheMeanAndTheVariance(Join join) {
        double[] draws = draws(join);
        Marginals found = blended(new MomentBlend(pieces(join)));
        assertEquals(Arrays.stream(draws).average().orElseThrow(), found.mean(0), 0.01);
        assertEquals(Moments.squares(draws) / draws.length, found.variance(0), 0.015);
    }

    @ParameterizedTest
    @EnumSource(Join.class)
    void theOtherHasTheProbabilityOfPassingItsLimit(Join join) {
        double[] draws = draws(join);
        for (double limit : new double[] {-1, 0.7, 1.8}) {
            Marginals found = blended(new LimitBlend(pieces(join), limit, true));
            assertEquals(
                    Arrays.stream(draws).filter(value -> value > limit).count() / (double) draws.length,
                    Normal.cdf((found.mean(0) - limit) / found.sd(0)),
                    0.004);
        }
    }
}
