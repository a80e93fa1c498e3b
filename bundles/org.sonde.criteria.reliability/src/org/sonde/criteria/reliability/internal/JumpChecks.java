package org.sonde.criteria.reliability.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.gp.Jump;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.sampling.Resampling;

/**
 * A model takes a jump to lie at one value of one input, and a slanted jump can pass for that while the runs pin it in
 * one place only. Two runs, one each side and far from that place, put the model's word to the test.
 */
final class JumpChecks {
    private static final int PLACES = 32;

    private JumpChecks() {}

    /** The next check; nothing once both sides have had theirs. */
    static Optional<double[]> next(Jump jump, JointLaw law, Points runs, Integral integral, Seed seed) {
        List<double[]> below = runsAt(runs, jump.input(), jump.from());
        if (runs.dimension() == 1 || integral.value() <= CredibleInterval.RESOLUTION) {
            return Optional.empty();
        }
        if (below.size() == 1) {
            Points failing =
                    integral.points().points().select(Resampling.systematic(integral.terms(), PLACES, seed.stream()));
            return IntStream.range(0, failing.size())
                    .mapToObj(i -> jump.moved(failing.row(i), false))
                    .max(Comparator.comparingDouble(point -> squaredDistance(law, point, below.get(0))));
        }
        return below.size() > 1 && runsAt(runs, jump.input(), jump.to()).size() == 1
                ? Optional.of(jump.moved(below.get(below.size() - 1), true))
                : Optional.empty();
    }

    private static List<double[]> runsAt(Points runs, int input, double value) {
        return IntStream.range(0, runs.size())
                .mapToObj(runs::row)
                .filter(run -> run[input] == value)
                .toList();
    }

    private static double squaredDistance(JointLaw law, double[] first, double[] second) {
        Points scores = law.toStandardNormal(Points.of(first, second));
        return Rows.squaredDistance(scores.row(0), scores.row(1));
    }
}
