package com.example.faulty;

import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.numerics.Points;
import org.sonde.options.Settings;

/** Offers two points, or makes a mistake. */
public final class FaultyCriterion extends Faulty implements CriterionType<Belief> {
    @Override
    public Class<Belief> beliefType() {
        return Belief.class;
    }

    @Override
    public Criterion<Belief> create(Settings settings) {
        String fault = settings.get(FAULT);
        return new Criterion<>() {
            @Override
            public Scorer scorer(Belief belief) {
                return new SimpleScorer(
                        true,
                        points -> switch (fault) {
                            case "nan" -> new double[] {Double.NaN, Double.NaN};
                            case "short" -> new double[1];
                            case "throws" -> throw new IllegalStateException("No licence");
                            default -> new double[] {Double.NaN, 1};
                        },
                        batch -> 0);
            }

            @Override
            public Shortlist shortlist(Belief belief) {
                double[] column = {0.25, 0.75};
                return new Shortlist(
                        fault.equals("wide") ? Points.ofColumns(column, column) : Points.ofColumns(column),
                        scorer(belief));
            }
        };
    }
}
