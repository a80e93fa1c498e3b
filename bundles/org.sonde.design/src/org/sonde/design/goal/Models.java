package org.sonde.design.goal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.CrashRegion;
import org.sonde.design.Run;
import org.sonde.gp.Posterior;
import org.sonde.gp.Warped;
import org.sonde.numerics.law.Student;

/** The fitted model of each output. Each is fitted when it is first asked for. */
@FunctionalInterface
public interface Models {
    /**
     * The model of the output with this index.
     *
     * @throws org.sonde.gp.CannotFitException if the runs do not determine one yet
     */
    Posterior of(int output);

    /** The same, tuned for a goal to which only the values from {@code low} to {@code high} matter. */
    default Warped near(int output, double low, double high) {
        return Warped.plain(of(output));
    }

    /** The same, tuned for a goal to which all the values matter, in their own units. */
    default Posterior whole(int output) {
        return near(output, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY).posterior();
    }

    /** The law of the output less the model's mean, over its deviation. It is Student's in a fully Bayesian model. */
    default Student predictiveLaw(int output) {
        return Student.NORMAL;
    }

    /** The runs that are done. */
    default List<Run> runs() {
        return List.of();
    }

    /** Where the solver gives no result, if a run has crashed. */
    default Optional<CrashRegion> crashes() {
        return Optional.empty();
    }

    /** Whether the solver is likely enough to give a result at a point for it to be worth a run. */
    default boolean isRunnable(double[] point) {
        return crashes()
                .filter(region -> region.chance(point) >= CrashRegion.RISK_TAKEN)
                .isEmpty();
    }

    /** The points whose results these models only believe. */
    default List<double[]> believed() {
        return List.of();
    }

    /** These models without what they only believe. */
    default Models known() {
        return this;
    }

    /** The models as if the points had been run and had returned their means: the kriging believer. */
    default Models believing(List<double[]> points) {
        return points.isEmpty()
                ? this
                : new Believer(
                        known(),
                        Stream.concat(believed().stream(), points.stream()).toList());
    }
}
