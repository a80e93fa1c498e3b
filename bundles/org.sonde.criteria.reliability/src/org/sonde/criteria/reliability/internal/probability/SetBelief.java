package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import org.sonde.criteria.reliability.internal.event.Vorobev;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Zone;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.special.Normal;

/** What the models say about the set on which an event holds. */
final class SetBelief extends FailureBelief {
    SetBelief(FailureProbability goal, Models models, double tolerance, Seed seed) {
        super(goal, goal.event(), models, tolerance, seed);
    }

    /** Errors on opposite sides of the boundary cancel in the volume, so the set must also be in the right place. */
    @Override
    public Findings findings() {
        Findings volume = volume();
        if (model.isFlat()) {
            return volume;
        }
        double level = vorobevLevel();
        double deviation = Vorobev.deviation(integral, level);
        boolean placed = model.inflation() * deviation <= tolerance * integral.value();
        double margin = integral.points().integrate(i -> Zone.inMargin(Normal.cdf(integral.zScores()[i])) ? 1 : 0);
        return new Findings(
                volume.estimate(),
                volume.precise() && placed,
                Lists.concat(
                        List.of(
                                new Figure(
                                        "vorobev-level",
                                        "The set contains the points whose probability is at least",
                                        level,
                                        2),
                                new Figure(
                                        "vorobev-deviation",
                                        "Share expected on the wrong side of its boundary:",
                                        deviation,
                                        2),
                                new Figure("margin", "Share in the margin of uncertainty:", margin, 2)),
                        volume.figures()),
                volume.warnings());
    }

    @Override
    public boolean isTheAnswer() {
        return true;
    }
}
