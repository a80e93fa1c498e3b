package org.sonde.design.goal;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A run that a goal or its criterion proposes.
 *
 * @param gain the share of the open error that the run is for. The criterion's is 1 until the answer is precise, and
 *     then 0. The engine divides it by the cost of each level of fidelity
 * @param points where to run, the best first. The others are where the run should tell most. They are asked for only if
 *     no better offer has a new point
 * @param isCheck whether it tests a precise answer before the study stops. It is a run of the finest level. The
 *     more steps have given that answer, the more it must gain
 */
public record Offer(double gain, Supplier<List<double[]>> points, boolean isCheck) {
    /** A check that goes before those of the hidden region. It should have no point once it has been made. */
    public static Offer check(Supplier<List<double[]>> points) {
        return new Offer(1, points, true);
    }

    /** An offer that goes before the criterion's, and before any check. */
    public static Offer before(Offer criterion, Supplier<List<double[]>> points) {
        return new Offer(criterion.gain + 2, points, false);
    }

    /** The same, with a better place for its best point. */
    public Offer moving(UnaryOperator<double[]> move) {
        return new Offer(
                gain,
                () -> {
                    List<double[]> all = points.get();
                    return Stream.concat(all.stream().limit(1).map(move), all.stream())
                            .toList();
                },
                isCheck);
    }
}
