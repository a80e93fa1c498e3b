package org.sonde.design.goal;

import java.util.List;
import java.util.Optional;
import org.sonde.design.CrashRegion;
import org.sonde.design.Run;
import org.sonde.gp.Model;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.gp.Warped;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.law.Student;

/** The fitted models of one set of runs. Nothing that a goal does with them changes them. */
@FunctionalInterface
public interface Models {
    /**
     * The model of the output with this index, chosen for the goal's {@link Goal#interests interests}. For an output
     * that the goal does not list, all values matter.
     *
     * @throws org.sonde.gp.CannotFitException if the runs do not determine one yet
     */
    default OutputModel model(int output) {
        return OutputModel.of(of(output), predictiveLaw(output));
    }

    /**
     * A first fit of the output, in its own units and with no candidate tried.
     *
     * @deprecated use {@link #model}
     */
    @Deprecated
    Posterior of(int output);

    /**
     * A model for which only the values from {@code low} to {@code high} matter.
     *
     * @deprecated list the values in {@link Goal#interests}, and use {@link #model}
     */
    @Deprecated
    default Warped near(int output, double low, double high) {
        return Warped.plain(of(output));
    }

    /**
     * A model for which all values matter, in the output's own units.
     *
     * @deprecated list the output in {@link Goal#interests}, and use {@link #model}
     */
    @Deprecated
    default Posterior whole(int output) {
        return near(output, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY).posterior();
    }

    /**
     * The law of a standardised prediction.
     *
     * @deprecated use {@link OutputModel#law}
     */
    @Deprecated
    default Student predictiveLaw(int output) {
        return Student.NORMAL;
    }

    /**
     * The factor by which the standard deviations of an output's model must be multiplied, to match its errors on the
     * runs that it had not seen. Before there are any, it is 2.
     */
    default double inflation(int output) {
        return 2;
    }

    /** The family that the study's {@code model} describes, for a goal that fits a model of its own. */
    default Model family() {
        return Model.of(Kernels.matern(2.5));
    }

    /** The runs that are done. With several levels of fidelity, those of the finest. */
    default List<Run> runs() {
        return List.of();
    }

    /** The runs that are done at coarser levels of fidelity, for a goal that fits a model of its own. */
    default List<Run> coarseRuns() {
        return List.of();
    }

    /**
     * For a goal that fits a model of its own: what the derivatives say, as further runs a small step from each of the
     * {@link #runs}. There is a step along each input by which all these outputs have a derivative that agrees with the
     * values.
     */
    default List<Run> alongTangents(List<Integer> outputs) {
        return List.of();
    }

    /** Where runs at coarser levels of fidelity are done, as points of the finest level. */
    default List<double[]> coarsePoints() {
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

    /** The points that have no result, and are assumed to have returned their means. */
    default List<double[]> believed() {
        return List.of();
    }

    /** These models without the {@link #believed} points. */
    default Models known() {
        return this;
    }

    /** The models as if the points had been run and had returned their means: the kriging believer. */
    default Models believing(List<double[]> points) {
        return points.isEmpty() ? this : new Believer(known(), Lists.concat(believed(), points));
    }
}
