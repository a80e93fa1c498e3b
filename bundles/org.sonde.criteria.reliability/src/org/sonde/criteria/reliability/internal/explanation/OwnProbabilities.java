package org.sonde.criteria.reliability.internal.explanation;

import java.util.List;
import org.sonde.design.Variables;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;

/** The table of each limit's own probability, for a system. */
public final class OwnProbabilities {
    private OwnProbabilities() {}

    public static Detail table(Variables variables, Event event, Models models, double tolerance, Seed seed) {
        InputMeasure measure = InputMeasure.of(variables.space());
        List<Threshold> limits = event.thresholds();
        List<Estimate> chances = Lists.map(limits, limit -> {
            EventModel alone = EventModel.of(Event.of(limit), models);
            return alone.isFlat()
                    ? new Estimate(alone.hasOccurred() ? 1 : 0, 0, 1)
                    : measure.probability(alone, tolerance, seed).estimate();
        });
        return DetailBuilder.of(limits.size())
                .text(
                        "output",
                        "Output",
                        k -> variables.outputNames().get(limits.get(k).output()))
                .text("side", "Fails", k -> limits.get(k).limit().above() ? "above" : "below")
                .setting(
                        "limit",
                        "Limit",
                        k -> limits.get(k)
                                .formula()
                                .<Object>map(Threshold.Formula::text)
                                .orElse(limits.get(k).limit().threshold()))
                .number("probability", "Probability", k -> chances.get(k).value())
                .number("low", "95% interval, from", k -> chances.get(k).lower())
                .number("high", "to", k -> chances.get(k).upper())
                .build(
                        "limits",
                        "Each limit by itself",
                        "The runs were chosen for the whole system. So a limit that matters little to it may have a wide interval.");
    }
}
