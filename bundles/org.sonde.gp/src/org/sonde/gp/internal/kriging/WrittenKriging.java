package org.sonde.gp.internal.kriging;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sonde.gp.internal.radial.WritableKernel;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.options.code.Term;

/**
 * The formulas of {@link KrigedJoint}, as terms of one point. There, the variance of a smooth output is 1 minus nearly
 * 1, and its last digits depend on the order of each sum. Here each correlation is c + d, where c is that of a point
 * with itself, and c cancels in the algebra. So all languages get the same digits.
 */
public final class WrittenKriging {
    private final KrigingSystem system;
    private final List<Term> scaled;
    private final Optional<WrittenLaw> base;
    private final double itself;
    private final Term falls;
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
        itself = system.lift > 0 ? 0 : 1;
        falls = falls(system.scaledRuns, system.base).named("falls");
        explained = system.partials
                .withValue(falls, scaled, system.scaledRuns)
                .multipliedBy(inverse)
                .plus(Term.table(
                        "offsets",
                        system.factor.solveLower(Rows.of(rows, row -> row < system.runs.size() ? itself : 0))))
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

    /** Each d. */
    private Term falls(double[][] others, Optional<JointNormal> otherBase) {
        Term own =
                WritableKernel.of(system.prior.kernel()).write(scaled, others).named("falls");
        return base.map(law -> own.plus(
                        law.covariances().apply(otherBase.orElseThrow()).over(system.parameters.variance())))
                .orElse(own);
    }

    public WrittenLaw law() {
        Term mean = explained.dot(Term.table("weights", system.residual));
        // c minus the square of the first entry of v.
        double pivot = system.factor.row(0)[0];
        Term first = falls.pick(new int[] {0}).least().named("first_fall");
        Term share = Term.of(itself * (pivot - 1) * (pivot + 1))
                .minus(first.times(first.plus(2 * itself)))
                .over(pivot * pivot);
        if (base.isPresent()) {
            share = share.plus(base.get().variance().over(system.parameters.variance()));
        }
        if (system.lift > 0) {
            share = share.minus(trend.orElseThrow().basis.squaredLength().times(system.lift));
        }
        if (explained.size() > 1) {
            share = share.minus(explained
                    .pick(IntStream.range(1, explained.size()).toArray())
                    .squaredLength()
                    .named("explained_variance"));
        }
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
        Term sum = falls(byPoint.apply(other.scaled), other.base)
                .plus(itself)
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
