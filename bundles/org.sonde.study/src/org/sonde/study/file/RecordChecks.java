package org.sonde.study.file;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.Diagnostic;
import org.sonde.options.text.Decimals;
import org.sonde.study.table.Reading;

/** Finds signs that a record is not what the study declares. */
record RecordChecks(RecordColumn column, String family, FittedLaw fit) {
    /** Chance passes so many standard errors, either way, once in a hundred times. */
    static final double SIGNIFICANT = 2.576;

    /** The values at an end are compared with so many of the next. */
    private static final int NEIGHBOURS = 5;

    private static final int FEWEST_FOR_TREND = 10;

    /** In a long record, a weaker correlation is significant, but changes no answer. */
    static final double LEAST_CORRELATION = 0.08;

    List<Diagnostic> warnings() {
        double[] values = Arrays.stream(fit.gathered().exact())
                .filter(value -> value != 0 || fit.zeros() == 0)
                .toArray();
        return Stream.of(pile(values, true), pile(values, false), trend(), poorFit())
                .flatMap(Optional::stream)
                .toList();
    }

    /** Rounding makes equal values too, but then the next values are as frequent. */
    private Optional<Diagnostic> pile(double[] sorted, boolean atTop) {
        double[] inwards = Rows.of(sorted.length, i -> sorted[atTop ? sorted.length - 1 - i : i]);
        double[] distinct =
                Arrays.stream(inwards).distinct().limit(NEIGHBOURS + 1).toArray();
        long count =
                Arrays.stream(inwards).filter(value -> value == distinct[0]).count();
        long next = Arrays.stream(inwards)
                .filter(value -> value != distinct[0] && Arrays.stream(distinct).anyMatch(near -> near == value))
                .count();
        String value = Decimals.exact(distinct[0]);
        return Optional.of(new Diagnostic(
                        column.place(),
                        "In the data of '" + column.input() + "', " + count + " values are the same and the "
                                + (atTop ? "greatest: " : "least: ") + value + ".",
                        atTop
                                ? "If tests were stopped there, or the gauge reads no more, write them as >" + value
                                        + ", or mark them in a column that 'censored' names."
                                : distinct[0] == 0
                                        ? "If they are true zeros, choose a positive law, such as lognormal. If they are below a limit of detection, write them as bounds, such as <0.01."
                                        : "If that is a limit of detection, write them as <" + value + "."))
                .filter(any -> count * (distinct.length - 1) > 3 * next);
    }

    /** Van der Waerden's test: the correlation of the entries' normal scores with their rows. */
    private Optional<Diagnostic> trend() {
        double[] values = Rows.of(column.readings(), Reading::value);
        if (values.length < FEWEST_FOR_TREND || column.isSorted()) {
            return Optional.empty();
        }
        double correlation = Moments.correlation(scores(values), Rows.of(values.length, row -> row));
        return Optional.of(
                        new Diagnostic(
                                column.place(),
                                "The data of '" + column.input() + "' have a trend: they "
                                        + (correlation > 0 ? "rise" : "fall")
                                        + " from the first row to the last, with a correlation of "
                                        + Decimals.rounded(correlation, 2) + ".",
                                "If the rows are in the order of time, the law is that of the past. Use the latest rows, or correct the values for the trend."))
                .filter(any -> Math.abs(correlation)
                        > Math.max(LEAST_CORRELATION, SIGNIFICANT / Math.sqrt(values.length - 1)));
    }

    /** The normal scores of the values' ranks. */
    static double[] scores(double[] values) {
        return Ranks.normalScores(values, Rows.map(values, any -> 1.0 / values.length));
    }

    private Optional<Diagnostic> poorFit() {
        return Optional.of(fit)
                .filter(FittedLaw::isPoor)
                .map(poor -> new Diagnostic(
                        column.place(),
                        "The " + fit.shares().keySet().iterator().next() + " law fits the data of '" + column.input()
                                + "' poorly: Anderson and Darling's statistic is "
                                + Decimals.rounded(fit.andersonDarling(), 2) + ".",
                        "Look for a wrong value, mixed populations, or values that were never recorded ('observed'); "
                                + (family.equals(FittedLaw.AUTO)
                                        ? "or use a histogram."
                                        : family.equals(Measurements.PARETO)
                                                ? "or raise the threshold."
                                                : "or try 'law: auto'.")));
    }
}
