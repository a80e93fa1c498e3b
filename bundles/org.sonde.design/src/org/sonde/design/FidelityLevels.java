package org.sonde.design;

import java.util.Collection;
import java.util.List;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/**
 * A study's levels of fidelity, numbered from 0 for the coarsest. A study that declares none has one level.
 *
 * @param input the index of the input that holds a run's level; −1 if there is none
 * @param values of that input at each level
 * @param costs of a run at each level, where a run at the finest costs 1
 */
public record FidelityLevels(int input, List<Double> values, List<Double> costs) {
    public static FidelityLevels of(InputSpace space) {
        for (int j = 0; j < space.dimension(); j++) {
            if (space.inputs().get(j).kind() instanceof InputKind.Fidelity declared) {
                double finest = declared.costs().get(declared.costs().size() - 1);
                return new FidelityLevels(j, declared.values(), Lists.map(declared.costs(), cost -> cost / finest));
            }
        }
        return new FidelityLevels(-1, List.of(0.0), List.of(1.0));
    }

    public int finest() {
        return values.size() - 1;
    }

    public boolean areSeveral() {
        return finest() > 0;
    }

    /**
     * The level of a point.
     *
     * @throws IllegalArgumentException if it has none of the values
     */
    public int levelOf(double[] point) {
        int level = input < 0 ? 0 : values.indexOf(point[input] + 0.0);
        if (level < 0) {
            throw new IllegalArgumentException(point[input] + " is not one of the levels " + values);
        }
        return level;
    }

    public boolean isFinest(Run run) {
        return levelOf(run.inputs()) == finest();
    }

    /** A copy of a point, at some level. */
    public double[] at(double[] point, int level) {
        double[] moved = point.clone();
        if (input >= 0) {
            moved[input] = values.get(level);
        }
        return moved;
    }

    /** The cost in runs of the finest level, to nine decimals, so that twenty runs at 0.05 cost just 1. */
    public double costOf(Collection<Run> runs) {
        return Math.rint(1e9 * Rows.sum(Rows.of(runs, run -> costs.get(levelOf(run.inputs()))))) / 1e9;
    }
}
