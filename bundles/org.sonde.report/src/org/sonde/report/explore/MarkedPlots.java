package org.sonde.report.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sonde.design.goal.Plot;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.report.CurvePlots;
import org.sonde.report.Review;

/**
 * The plots of a review, in which some runs stand out. Only a Pareto front has dots with captions, one for each of its
 * designs.
 */
public record MarkedPlots(Review review) {
    public List<Plot> with(Set<Integer> selected) {
        List<Plot> curves = CurvePlots.of(review.study().variables(), review.runs(), selected);
        return Lists.map(
                review.plots(),
                plot -> curves.stream()
                        .filter(own -> own.title().equals(plot.title()))
                        .findFirst()
                        .orElseGet(() -> marked(plot, selected)));
    }

    /** The number of the run of a design on the front, if it has been run. */
    public Optional<Integer> runAt(int dot) {
        return review.result().keys().get("front") instanceof List<?> front
                        && dot < front.size()
                        && front.get(dot) instanceof Map<?, ?> design
                        && design.get("run") instanceof Integer run
                ? Optional.of(run)
                : Optional.empty();
    }

    private Plot marked(Plot plot, Set<Integer> selected) {
        List<Plot.Series> series = new ArrayList<>(plot.series());
        for (Plot.Series each : plot.series()) {
            if (each instanceof Plot.Dots dots) {
                int[] marked = Ranks.where(
                        dots.captions().size(),
                        k -> runAt(k).filter(selected::contains).isPresent());
                if (marked.length > 0) {
                    series.add(new Plot.Dots(
                            "Selected",
                            Plot.Role.CONTRAST,
                            Rows.select(dots.x(), marked),
                            Rows.select(dots.y(), marked)));
                }
            }
        }
        return series.size() == plot.series().size()
                ? plot
                : new Plot(plot.title(), plot.note(), plot.across(), plot.up(), series, plot.logAcross(), plot.logUp());
    }
}
