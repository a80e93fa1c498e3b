package org.sonde.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.goal.Zone;
import org.sonde.numerics.Points;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Palette;

/** The layers that show which designs are feasible, and which is the best. */
record DesignLayers(Review review) {
    private static final String INFEASIBLE = "Not feasible";

    /** Whether each point is more likely infeasible than not. None is if the goal has no constraint. */
    IntPredicate infeasible(Points points) {
        return review.zone()
                .filter(Zone::isInfeasibleRegion)
                .map(zone -> zone.coverage(points))
                .<IntPredicate>map(coverage -> point -> coverage[point] > 0.5)
                .orElse(point -> false);
    }

    /** For a map, whose cells have these edges. */
    List<Chart.Layer> cells(double[] x, double[] y, IntPredicate infeasible) {
        return IntStream.range(0, (x.length - 1) * (y.length - 1)).noneMatch(infeasible)
                ? List.of()
                : List.of(new Chart.Cells(INFEASIBLE, x, y, infeasible, Palette.LIGHT_GREY));
    }

    /** For a curve. The band is as high as the chart's other layers reach. */
    List<Chart.Layer> band(double[] x, List<Chart.Layer> others, IntPredicate infeasible) {
        DoubleSummaryStatistics range = others.stream()
                .flatMapToDouble(layer -> Arrays.stream(layer.y()))
                .summaryStatistics();
        double[] ground = new double[x.length];
        Arrays.fill(ground, range.getMin());
        return IntStream.range(0, x.length).noneMatch(infeasible)
                ? List.of()
                : List.of(new Chart.Band(
                        INFEASIBLE,
                        x,
                        ground,
                        IntStream.range(0, x.length)
                                .mapToDouble(i -> infeasible.test(i) ? range.getMax() : range.getMin())
                                .toArray(),
                        Palette.LIGHT_GREY));
    }

    /** A star at the design that the result gives, if it gives one. */
    List<Chart.Layer> best(int across, ToDoubleFunction<double[]> height) {
        String label = Boolean.FALSE.equals(review.result().keys().get("feasible")) ? "Nearest miss" : "Best design";
        return review.focus().filter(any -> review.result().keys().containsKey("best")).stream()
                .<Chart.Layer>map(design -> new Chart.Dots(
                        label,
                        new double[] {design[across]},
                        new double[] {height.applyAsDouble(design)},
                        Palette.INK,
                        Chart.Marker.STAR))
                .toList();
    }
}
