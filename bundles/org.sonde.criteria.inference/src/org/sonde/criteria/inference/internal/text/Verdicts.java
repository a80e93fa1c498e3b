package org.sonde.criteria.inference.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.errors.Discrepancy;
import org.sonde.criteria.inference.internal.errors.ErrorKeys;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.Input;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.special.Normal;
import org.sonde.options.text.Decimals;

/** What a user must know about a posterior, in plain sentences. It is judged once the model is good enough to tell. */
public final class Verdicts {
    /** The chance that a test rejects a fit that is right. */
    private static final double SIGNIFICANCE = 1e-3;
    /** An error that is estimated at this share of the measurements' own scatter leaves most of them unexplained. */
    private static final double UNEXPLAINED = 0.8;
    /** An input presses on a bound if its best fit is within this many standard deviations of it. */
    private static final double AT_THE_BOUND = 0.1;

    private final InputPosterior posterior;
    private final List<Residuals> residuals;
    private final List<String> names;

    public Verdicts(InputPosterior posterior) {
        this.posterior = posterior;
        residuals = Residuals.of(posterior);
        names = posterior.space().names();
    }

    public List<String> warnings(ErrorKeys keys) {
        List<String> warnings = new ArrayList<>(misfits());
        if (!warnings.isEmpty()
                && !keys.discrepancy()
                && residuals.stream().anyMatch(each -> new Discrepancy(each.output(), posterior.tests()).canBeSeen())) {
            warnings.set(0, warnings.get(0) + " If the solver lacks an effect, add 'discrepancy: true' to the goal.");
        }
        List<Integer> open = posterior.identifiability().open();
        if (!open.isEmpty()) {
            warnings.add(
                    "The measurements do not determine " + listed(open)
                            + ". The posterior is nearly as wide as the law or range that you gave. Measure something that depends on it more.");
        }
        List<Integer> combined = posterior.identifiability().combined();
        if (!combined.isEmpty()) {
            warnings.add("The measurements do not determine " + listed(combined)
                    + " separately, but only a combination of them. Their intervals come from the laws or ranges that you gave."
                    + " Fix one of them, or measure something that tells them apart.");
        }
        NextMeasurement.of(posterior, posterior.identifiability().undetermined()).stream()
                .max(Comparator.comparingDouble(NextMeasurement::gain))
                .ifPresent(next -> warnings.add(next.advice(posterior)));
        List<int[]> modes = posterior.modes();
        if (modes.size() > 1) {
            warnings.add(
                    "The measurements have several explanations: " + modes.size()
                            + " separate sets of inputs fit them. A mean may lie between those, and then fits badly. Read the table of explanations.");
        }
        Arrays.stream(posterior.misfit().varying())
                .mapToObj(this::aboutBound)
                .flatMap(Optional::stream)
                .forEach(warnings::add);
        return warnings;
    }

    /** The reasons to think that no inputs explain the measurements; none if some do. */
    List<String> misfits() {
        List<String> found = new ArrayList<>();
        chiSquareMisfit().ifPresent(found::add);
        for (Residuals each : residuals) {
            Measured output = each.output();
            if (Normal.cdf(-each.autocorrelationScore()) < SIGNIFICANCE) {
                found.add(
                        (found.isEmpty()
                                        ? "No parameters fit the measurements as independent errors would: the"
                                        : "The")
                                + " residuals of '" + output.name()
                                + "' follow a pattern. The solver may lack an effect, or the errors of neighbouring measurements may be correlated. The intervals are then too narrow.");
            } else if (output.error().isEstimated()
                    && output.curve().isPresent()
                    && each.rootMeanSquare()
                            > UNEXPLAINED * Moments.deviation(Rows.select(output.values(), each.kept()))) {
                found.add(
                        "No parameters fit the measurements of '" + output.name()
                                + "': the residuals are about as large as the measurements' own variation. Check the units and the ranges.");
            }
        }
        return found;
    }

    /** The chi-square test of the measurements whose errors are known. */
    private Optional<String> chiSquareMisfit() {
        int count = residuals.stream()
                .filter(each -> !each.output().error().isEstimated())
                .mapToInt(each -> each.errors().count())
                .sum();
        if (count == 0) {
            return Optional.empty();
        }
        double squares = posterior.misfit().at(posterior.bestScores()).squares()[0];
        // With as many parameters as measurements there is no freedom, but the ranges may still forbid a fit.
        long freedom =
                Math.max(1, Math.round(count - posterior.identifiability().effectiveParameters()));
        if (ChiSquaredDistribution.of(freedom).survivalProbability(squares) >= SIGNIFICANCE) {
            return Optional.empty();
        }
        return Optional.of(
                "No parameters fit the measurements: the best fit misses them by "
                        + Decimals.rounded(Math.sqrt(squares / count), 2)
                        + " times their error, on average. Chi-square is "
                        + Decimals.rounded(squares, 3) + ", with " + freedom + (freedom == 1 ? " degree" : " degrees")
                        + " of freedom. The intervals are too narrow. Check the units, the ranges and the solver's model, or raise 'error' or set it to estimate.");
    }

    private Optional<String> aboutBound(int index) {
        Input input = posterior.space().inputs().get(index);
        double best = posterior.best()[index];
        double reach = AT_THE_BOUND * Moments.deviation(posterior.inputs().column(index));
        return DoubleStream.of(input.lower(), input.upper())
                .filter(bound -> !input.isDiscrete()
                        && Math.abs(best - bound) < reach
                        && posterior.identifiability().isDetermined(index))
                .boxed()
                .findFirst()
                .map(bound -> "The best fit of '" + input.name() + "' lies at its bound, " + Decimals.exact(bound)
                        + ". If it can be beyond that, widen its range.");
    }

    private String listed(List<Integer> inputs) {
        List<String> quoted = Lists.map(inputs, input -> "'" + names.get(input) + "'");
        return quoted.size() == 1
                ? quoted.get(0)
                : String.join(", ", quoted.subList(0, quoted.size() - 1)) + " and " + quoted.get(quoted.size() - 1);
    }
}
