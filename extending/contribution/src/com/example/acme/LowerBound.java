package com.example.acme;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.Optimum;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.numerics.Points;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** The lower confidence bound of Cox and John (1992), m − κs, on the first objective. Lower is better. */
public final class LowerBound implements CriterionType<Optimum> {
    private static final Option<Double> DEVIATIONS = Option.withDefault(
            "deviations", ValueTypes.POSITIVE, "2", "How many standard deviations the bound lies below the mean.");

    @Override
    public String summary() {
        return "Runs the design whose lower bound is least.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(DEVIATIONS);
    }

    @Override
    public Class<Optimum> beliefType() {
        return Optimum.class;
    }

    @Override
    public Criterion<Optimum> create(Settings settings) {
        double deviations = settings.get(DEVIATIONS);
        return new Criterion<>() {
            @Override
            public Scorer scorer(Optimum optimum) {
                return new SimpleScorer(
                        true,
                        designs -> bounds(optimum, designs),
                        batch -> Arrays.stream(bounds(optimum, batch)).min().orElseThrow());
            }

            @Override
            public Shortlist shortlist(Optimum optimum) {
                return optimum.runsFor(optimum.candidates(), scorer(optimum));
            }

            private double[] bounds(Optimum optimum, Points designs) {
                Marginals there = optimum.objectives().get(0).at(designs);
                return IntStream.range(0, designs.size())
                        .mapToDouble(i -> there.means()[i] - deviations * there.sds()[i])
                        .toArray();
            }
        };
    }
}
