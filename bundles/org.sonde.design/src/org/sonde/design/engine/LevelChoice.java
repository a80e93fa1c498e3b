package org.sonde.design.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * Gives a chosen point its level of fidelity: the one whose run removes the most variance for its cost (Huang et al., 2006). The variance is that of the
 * finest level, at the point and at the criterion's other candidates. So a fine run earns credit for all the places where it corrects the coarse level.
 */
record LevelChoice(InputSpace space, History history) {
    private static final int MOST_PLACES = 200;
    /** Within this distance of a coarse run, the criterion is asking for the result itself, and not for less variance. */
    private static final double SAME_POINT = 1e-3;

    /** {@code others} are the points at which the variance matters, starting with this one. */
    double[] of(double[] point, Points others) {
        FidelityLevels levels = FidelityLevels.of(space);
        if (!levels.areSeveral() || !history.hasBudgetFor(2) || levels.costOf(sinceTheLastFineRun(levels)) >= 1) {
            return point;
        }
        Points places = others.select(Ranks.evenly(others.size(), MOST_PLACES));
        List<double[]> underWay = history.unanswered().stream()
                .filter(levels::isFinest)
                .map(Run::inputs)
                .toList();
        double[] losses = new double[levels.finest() + 1];
        for (OutputModel known : history.assessment().modelled()) {
            OutputModel model = known.believing(underWay);
            Stream.concat(
                            model.coarseLevels().stream().filter(level -> isNew(point, level)),
                            Stream.of(levels.finest()))
                    .forEach(level -> losses[level] -= Moments.mean(model.sharesExplained(places, point, level))
                            / levels.costs().get(level));
        }
        history.assessment()
                .ownModel()
                .ifPresent(model -> Arrays.setAll(
                        losses,
                        level -> level == levels.finest() || isNew(point, level)
                                ? -share(model, places, levels.at(point, level))
                                        / levels.costs().get(level)
                                : 0));
        int best = Ranks.least(losses);
        return losses[best] < 0 ? levels.at(point, best) : point;
    }

    /** The mean share of the variance at the places that a run would remove. */
    private static double share(Posterior model, Points places, double[] run) {
        JointPrediction there = model.predictJointly(places);
        double[] update = there.updatesFrom(model.predictJointly(Points.of(run)), 0)[0];
        return Moments.mean(
                Rows.of(update.length, i -> there.variance(i) > 0 ? update[i] * update[i] / there.variance(i) : 0));
    }

    private boolean isNew(double[] point, int level) {
        return space.gap(point, Lists.map(history.at(level), Run::inputs)) > SAME_POINT;
    }

    /** Coarse runs cannot show that they have stopped helping. So once they have cost as much as a fine run, one is made. */
    private List<Run> sinceTheLastFineRun(FidelityLevels levels) {
        List<Run> runs = new ArrayList<>(history.runs());
        Collections.reverse(runs);
        return runs.stream().takeWhile(run -> !levels.isFinest(run)).toList();
    }
}
