package org.sonde.gp.internal.levels;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.sonde.gp.internal.kriging.BaseProcess;
import org.sonde.gp.internal.kriging.JointNormal;
import org.sonde.gp.internal.kriging.KrigedJoint;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.kriging.MappedProcess;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.gp.internal.kriging.ScaledJoint;
import org.sonde.gp.internal.kriging.WrittenLaw;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.warp.OutputWarp;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;
import org.sonde.options.text.Decimals;

/**
 * A coarser level of fidelity, as the base of a finer one. The finer level is ρ times the coarser, plus a discrepancy
 * (Kennedy and O'Hagan, 2000). The coarse posterior is a part of the fine prior, as in Le Gratiet and Garnier (2014),
 * so the levels need not share their points. ρ is a coefficient of the trend, which makes its error a part of every
 * variance. The two levels have the same map of the inputs.
 *
 * @param index of the coarser level
 * @param warp that of the finer level
 * @param ratio the ρ by which the coarse level's errors are multiplied
 */
public record CoarseLevel(int index, FittedModel model, OutputWarp warp, double ratio) implements BaseProcess {
    /** The coarser level that a process is built on, if it is. */
    public static Optional<CoarseLevel> of(LatentProcess process) {
        return process.system()
                .prior
                .base()
                .filter(CoarseLevel.class::isInstance)
                .map(CoarseLevel.class::cast);
    }

    /** The coarse law on the finer level's scale. The slopes of the map are taken over one deviation on each side. */
    @Override
    public JointNormal apply(Points points) {
        JointNormal coarse = model.process().jointly(points);
        Marginals own = coarse.marginals();
        boolean same = warp.equals(model.specification().warp());
        DoubleUnaryOperator map =
                value -> same ? value : warp.apply(model.specification().toOutput(value));
        double[] factors = Rows.of(own.size(), i -> {
            double step = Math.max(own.sd(i), 1e-9 * Math.abs(own.mean(i)) + Double.MIN_NORMAL);
            return same
                    ? ratio
                    : ratio
                            * (map.applyAsDouble(own.mean(i) + step) - map.applyAsDouble(own.mean(i) - step))
                            / (2 * step);
        });
        return ScaledJoint.of(
                coarse,
                Rows.map(own.means(), map),
                factors,
                new Innovations(
                        0,
                        KrigingSystem.ROUNDING
                                * ratio
                                * ratio
                                * model.parameters().get(0).variance()));
    }

    @Override
    public WrittenLaw write(List<Term> point) {
        WrittenLaw coarse = model.process().write(point);
        Specification own = model.specification();
        boolean same = warp.equals(own.warp());
        UnaryOperator<Term> map = value -> same
                ? value
                : warp.apply(own.warp()
                        .invert(value, own.layout().limit(true), own.layout().limit(false)));
        Term step = Term.call(
                "fmax", coarse.sd(), coarse.mean().apply("fabs").times(1e-9).plus(Double.MIN_NORMAL));
        Term factor = same
                ? Term.of(ratio)
                : map.apply(coarse.mean().plus(step))
                        .minus(map.apply(coarse.mean().minus(step)))
                        .times(ratio)
                        .over(step.times(2))
                        .named("level_ratio");
        return new WrittenLaw(
                map.apply(coarse.mean()),
                factor.squared().times(coarse.variance()),
                there -> coarse.covariances()
                        .apply(((ScaledJoint) there).inner())
                        .times(factor)
                        .times(Term.table("level_ratios", ((ScaledJoint) there).factors())));
    }

    /** The indices of this level and of those that it is built on, the coarsest first. */
    public List<Integer> indices() {
        List<Integer> below = of(model.process()).map(CoarseLevel::indices).orElse(List.of());
        return Lists.concat(below, List.of(index));
    }

    /**
     * The covariances of a run's result with a process at some places, and last the variance of that result.
     *
     * @param level that of the run. One that the process is not built on stands for its own
     */
    public static double[] effect(LatentProcess process, Points places, double[] point, int level) {
        if (process instanceof MappedProcess mapped) {
            return effect(
                    mapped.inner(), mapped.map().apply(places), mapped.map().apply(point), level);
        }
        JointNormal here = process.jointly(places);
        Optional<CoarseLevel> base =
                of(process).filter(coarse -> coarse.indices().contains(level));
        if (base.isEmpty()) {
            JointNormal run = process.jointly(Points.of(point));
            return Rows.append(
                    here.covariances(run, 0),
                    run.marginals().variance(0) + run.innovations().noise());
        }
        Points all = Points.concat(List.of(places, process.runs().points()));
        double[] prior = effect(base.get().model.process(), all, point, level);
        Rows.multiply(prior, Rows.append(((ScaledJoint) base.get().apply(all)).factors(), 1));
        return ((KrigedJoint) here).condition(prior);
    }

    /** One sentence for the report on a process that is built on this level. */
    public String describe(LatentProcess finer) {
        return "The output is " + Decimals.rounded(finer.system().lastCoefficient(), 3)
                + " times that of the coarser level at place "
                + (index + 1) + " in the list, which has " + model.observed().size()
                + " runs, plus a smooth difference."
                + (warp.isNone()
                        ? ""
                        : " That holds on a warped scale, which compresses values far from those that matter.");
    }
}
