package org.sonde.criteria.optimization.internal.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** The charts of an optimisation. */
record OptimumPlots(OptimumBelief belief, OptimumTables tables) {
    private static final int BINS = 60;

    /** Fronts are plotted for each pair among at most this many objectives. */
    private static final int MOST_AXES = 3;

    private static final int MOST_CHOICE_PLOTS = 3;

    List<Plot> all() {
        List<Plot> plots = new ArrayList<>();
        if (belief.incumbents().front().isEmpty()) {
            return plots;
        }
        if (belief.problem().isFront()) {
            for (int second = 1;
                    second < Math.min(MOST_AXES, belief.objectives().size());
                    second++) {
                for (int first = 0; first < second; first++) {
                    plots.add(front(first, second));
                }
            }
        } else {
            tables.law().ifPresent(law -> {
                if (Arrays.stream(belief.surface().domain().free())
                        .anyMatch(j -> !belief.surface().domain().isUnordered(j))) {
                    plots.add(law(law));
                }
                Arrays.stream(belief.surface().domain().free())
                        .filter(belief.surface().domain()::isUnordered)
                        .limit(MOST_CHOICE_PLOTS)
                        .forEach(input -> plots.add(choices(law, input)));
            });
            if (belief.surface().isExact()) {
                plots.add(progress());
            }
        }
        return plots;
    }

    private double[] values(List<Design> designs, int objective) {
        return Rows.of(designs, design -> belief.objectives().get(objective).inUnits(design.values()[objective]));
    }

    private String label(int objective) {
        return belief.problem().label(belief.problem().objectives().get(objective));
    }

    private Plot front(int first, int second) {
        List<Design> front = belief.incumbents().front();
        double[] reference = new FrontVolume(belief).referenceOnScale(front);
        List<Design> others = Lists.filter(
                belief.incumbents().known(),
                design -> design.run().isPresent()
                        && !front.contains(design)
                        && design.values()[first] <= reference[first]
                        && design.values()[second] <= reference[second]);
        List<Design> feasible = Lists.filter(others, Design::isFeasible);
        List<Design> missing = Lists.filter(others, design -> !design.isFeasible());
        return new Plot(
                "Pareto front of " + label(first) + " and " + label(second),
                "Click a point of the front to see its design.",
                label(first),
                label(second),
                List.of(
                        new Plot.Dots(
                                "Dominated", Plot.Role.BACKGROUND, values(feasible, first), values(feasible, second)),
                        new Plot.Dots(
                                "Violates a limit",
                                Plot.Role.REJECTED,
                                values(missing, first),
                                values(missing, second)),
                        new Plot.Dots(
                                "Front",
                                Plot.Role.ANSWER,
                                values(front, first),
                                values(front, second),
                                new double[0],
                                tables.captions())));
    }

    private Plot progress() {
        List<Design> runs =
                Lists.filter(belief.incumbents().known(), design -> design.run().isPresent());
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        double best = Double.POSITIVE_INFINITY;
        double worst = Double.NEGATIVE_INFINITY;
        for (Design run : runs) {
            double before = best;
            best = run.isFeasible() ? Math.min(best, run.values()[0]) : best;
            worst = Double.isInfinite(before) ? best : worst;
            DoubleStream.of(before, best).filter(Double::isFinite).forEach(value -> {
                x.add(run.run().orElseThrow().number());
                y.add(belief.response().inUnits(value));
            });
        }
        // Runs far worse than the first are left out, because they would compress the chart's scale.
        double cut = Math.max(worst, Ranks.sorted(Rows.of(runs, run -> run.values()[0]))[3 * runs.size() / 4]);
        Function<Boolean, Plot.Series> dots = feasible -> {
            List<Design> some = Lists.filter(runs, run -> run.isFeasible() == feasible && run.values()[0] <= cut);
            return new Plot.Dots(
                    feasible ? "Run" : "Violates a limit",
                    feasible ? Plot.Role.BACKGROUND : Plot.Role.REJECTED,
                    Rows.of(some, run -> run.run().orElseThrow().number()),
                    values(some, 0));
        };
        return new Plot(
                "Best " + label(0) + " so far",
                "The worst runs may be left out.",
                "Run",
                label(0),
                List.of(
                        dots.apply(true),
                        dots.apply(false),
                        new Plot.Curve(
                                "Best so far",
                                Plot.Role.ANSWER,
                                x.build().toArray(),
                                y.build().toArray())));
    }

    private Plot law(MinimiserLaw law) {
        Domain domain = belief.surface().domain();
        int[] likely = Ranks.where(law.shares.length, i -> law.shares[i] > 0);
        Points places = law.grid.select(likely);
        double[] shares = Rows.at(likely, i -> law.shares[i]);
        double[] best = belief.incumbents().front().get(0).point();
        int[] axes = Arrays.stream(domain.free())
                .filter(j -> !domain.isUnordered(j))
                .boxed()
                .sorted(Comparator.comparingDouble(j ->
                        -new WeightedPoints(places, shares).integrate(i -> Math.abs(places.get(i, j) - best[j]))
                                / domain.width(j)))
                .limit(2)
                .mapToInt(j -> j)
                .sorted()
                .toArray();
        List<Input> inputs = domain.space().inputs();
        String title = "Where the optimum lies, as far as the model knows";
        if (axes.length == 1) {
            return new Plot(
                    title,
                    "The probability that the optimum is in each " + BINS + "th of the range.",
                    inputs.get(axes[0]).label(),
                    "Chance",
                    histogram(places.column(axes[0]), shares, axes[0]));
        }
        Points runs = belief.surface().points(Lists.map(belief.models().runs(), Run::inputs));
        return new Plot(
                title,
                "A dot's area shows the probability that the optimum is there."
                        + (domain.free().length > 2
                                ? " These are the two inputs whose best values  are most uncertain."
                                : ""),
                inputs.get(axes[0]).label(),
                inputs.get(axes[1]).label(),
                List.of(
                        new Plot.Dots("Run", Plot.Role.BACKGROUND, runs.column(axes[0]), runs.column(axes[1])),
                        new Plot.Dots(
                                "Optimum of a sample path",
                                Plot.Role.ANSWER,
                                places.column(axes[0]),
                                places.column(axes[1]),
                                shares,
                                List.of()),
                        new Plot.Dots("Best design", Plot.Role.CONTRAST, new double[] {best[axes[0]]}, new double[] {
                            best[axes[1]]
                        })));
    }

    /** Named choices have no order, so they get bars and no axis. */
    private Plot choices(MinimiserLaw law, int index) {
        Input input = belief.surface().domain().space().inputs().get(index);
        WeightedPoints places = new WeightedPoints(law.grid, law.shares);
        return new Plot(
                "Which " + input.name() + " is best, as far as the model knows",
                "The probability that the optimum has each choice.",
                input.label(),
                "Chance",
                List.of(new Plot.Bars(
                        "",
                        Plot.Role.ANSWER,
                        input.choices(),
                        input.kind().levels().stream()
                                .map(level -> places.integrate(i -> law.grid.get(i, index) == level ? 1 : 0))
                                .map(share -> new Estimate(share, share, share))
                                .toList())));
    }

    private List<Plot.Series> histogram(double[] places, double[] shares, int input) {
        Domain domain = belief.surface().domain();
        double[] bins = Ranks.histogram(places, i -> shares[i], domain.lower(input), domain.upper(input), BINS);
        return Plot.histogram(domain.lower(input), domain.width(input) / BINS, bins);
    }
}
