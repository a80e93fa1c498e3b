package org.sonde.gp.internal.kriging;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sonde.gp.internal.radial.WritableKernel;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.options.code.Term;

/** The formulas of {@link KrigedJoint}, as terms of one point. */
public final class WrittenKriging {
    private final KrigingSystem system;
    private final List<Term> scaled;
    private final Optional<WrittenLaw> base;
    private final Term explained;
    /** f(x), R⁻ᵀ f(x) and w. They are empty if there is no trend. */
    private final Optional<Trend> trend;

    private record Trend(Term basis, Term solved, Term error) {}

    public WrittenKriging(KrigingSystem system, List<Term> point) {
        this.system = system;
        scaled = system.frame.inLengthScales(point, system.parameters.lengthScales(), system.prior.ridges());
        base = system.prior.base().map(law -> law.write(point));
        int rows = system.runs.rows();
        // NumPy has no triangular solver. An inverse that is found row by row is as accurate (Higham, 2002, §14.2).
        double[][] inverse = Parallel.rows(rows, i -> system.factor.solveUpper(Rows.with(new double[i + 1], i, 1)));
        explained = system.partials
                .withValue(prior(system.scaledRuns, system.base), scaled, system.scaledRuns)
                .multipliedBy(inverse)
                .named("explained");
        List<Term> functions = Lists.concat(
                system.prior.trend().at(system.frame.inSpans(point)),
                base
                        .map(law -> law.mean()
                                .plus(-system.base.orElseThrow().marginals().mean(0)))
                        .stream()
                        .toList());
        trend = Optional.of(functions).filter(some -> !some.isEmpty()).map(some -> {
            double[][] triangle = Rows.matrix(some.size(), k -> Rows.with(new double[some.size()], k, 1));
            system.trend.solveTransposedInPlace(triangle);
            Term basis = Term.join(some).named("trend_functions");
            Term solved = basis.multipliedBy(triangle).named("trend");
            return new Trend(
                    basis,
                    solved,
                    solved.minus(explained.multipliedBy(system.trend.directions()))
                            .named("trend_error"));
        });
    }

    private Term prior(double[][] others, Optional<JointNormal> otherBase) {
        Term own =
                WritableKernel.of(system.prior.kernel()).write(scaled, others).named("correlations");
        return base.map(law -> own.plus(
                        law.covariances().apply(otherBase.orElseThrow()).over(system.parameters.variance())))
                .orElse(own);
    }

    public WrittenLaw law() {
        Term mean = explained.dot(Term.table("weights", system.residual));
        Term share = Term.of(system.lift > 0 ? 0 : 1);
        if (base.isPresent()) {
            share = share.plus(base.get().variance().over(system.parameters.variance()));
        }
        if (system.lift > 0) {
            share = share.minus(trend.orElseThrow().basis.squaredLength().times(system.lift));
        }
        share = share.minus(explained.squaredLength().named("explained_variance"));
        if (trend.isPresent()) {
            mean = mean.plus(trend.get().solved.dot(Term.table("coefficients", system.trendCoordinates)));
            share = share.plus(trend.get().error.squaredLength().named("trend_variance"));
        }
        return new WrittenLaw(
                mean.plus(system.offset).named("latent_mean"),
                share.times(system.parameters.variance()).atLeast(0).named("latent_variance"),
                there -> covariances((KrigedJoint) there));
    }

    private Term covariances(KrigedJoint other) {
        int size = other.marginals().size();
        Function<double[][], double[][]> byPoint = rows -> Rows.matrix(size, i -> Rows.column(rows, i, 1));
        Term sum = prior(byPoint.apply(other.scaled), other.base)
                .minus(explained.multipliedBy(byPoint.apply(other.explained)));
        if (trend.isPresent()) {
            sum = sum.plus(trend.get().error.multipliedBy(byPoint.apply(other.trendError)));
        }
        if (system.lift > 0) {
            sum = sum.minus(trend.orElseThrow()
                    .basis
                    .multipliedBy(byPoint.apply(other.lifted))
                    .times(Math.sqrt(system.lift)));
        }
        return sum.times(system.parameters.variance()).named("covariances");
    }

    /** The means if the runs had other values. {@code numbers} has a row for each. */
    public Term meansOf(double[][] numbers) {
        return trend.map(known -> Term.join(List.of(explained, known.error)))
                .orElse(explained)
                .multipliedBy(Rows.matrix(numbers, system::meanWeights));
    }
}
