package org.sonde.criteria.reliability.internal.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/** The distribution of each output that has a limit, from the model's medians at likely points. */
public record OutputHistograms(Variables variables, Event event, Models models) {
    private static final int POINTS = 1 << 15;
    private static final int BINS = 48;
    private static final int MOST_CHARTS = 4;

    /** This share at each end is left out, so that a long tail cannot squeeze the rest into one bin. */
    private static final double CUT = 0.002;

    private static final double MUCH = 0.1;

    public List<Plot> plots(Seed seed) {
        Points points = variables.space().drawLikely(POINTS, seed.stream());
        return event.outputs().stream()
                .limit(MOST_CHARTS)
                .flatMap(output -> plot(output, points).stream())
                .toList();
    }

    /** A density cannot show how much probability one value has, such as a floor. */
    private static String atOneValue(double[] sorted) {
        double median = sorted[sorted.length / 2];
        double share = Arrays.stream(sorted).filter(value -> value == median).count() / (double) sorted.length;
        return share > MUCH
                ? " A share of " + Decimals.atMost(share, 3) + " is at exactly "
                        + Decimals.atMost(median, Decimals.SETTING_DIGITS) + "."
                : "";
    }

    private Optional<Plot> plot(int output, Points points) {
        List<Threshold> limits = Lists.filter(event.thresholds(), each -> each.output() == output);
        LimitAxis axis = new LimitAxis(variables.outputs().get(output), limits.get(0));
        double[] values = axis.positions(models.model(output).medians(points), points);
        Arrays.sort(values);
        double[] marks = Rows.of(limits, each -> new LimitAxis(axis.output(), each).limit());
        double from = Ranks.quantile(values, CUT);
        double to = Ranks.quantile(values, 1 - CUT);
        if (!(to > from)) {
            // Nearly all the probability is at one value, such as a floor.
            from = Math.min(values[0], marks[0]);
            to = Math.max(values[values.length - 1], marks[0]);
        }
        if (!(to > from && Double.isFinite(to - from))) {
            return Optional.empty();
        }
        double width = (to - from) / BINS;
        double[] heights = Ranks.histogram(values, i -> 1 / (width * values.length), from, to, BINS);
        List<Plot.Series> series = new ArrayList<>(Plot.histogram(from, width, heights));
        double[] up = {0, Rows.max(heights)};
        for (int k = 0; k < marks.length; k++) {
            series.add(
                    new Plot.Curve(k == 0 ? "Limit" : "", Plot.Role.CONTRAST, new double[] {marks[k], marks[k]}, up));
        }
        return Optional.of(new Plot(
                "Distribution of " + axis.name(),
                "From the model, under the inputs' laws. The runs were chosen near the limit, so values far from it are less accurate."
                        + atOneValue(values),
                Output.withUnit(axis.name(), axis.output().unit()),
                "Density",
                series));
    }
}
