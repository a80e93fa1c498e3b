package org.sonde.gp.internal.pieces;

import java.util.List;
import org.sonde.gp.internal.observation.Dataset;

/**
 * How an output is divided into pieces: its floor and its ceiling, if it has them, and then its smooth pieces.
 *
 * @param joins of each smooth piece but the last
 * @param labels for each run, the index of its smooth piece; empty if there is only one. It means nothing for a run at
 *     a floor or a ceiling
 */
public record Layout(List<Bound> bounds, List<Join> joins, List<Integer> labels) {
    public static final Layout SMOOTH = new Layout(List.of(), List.of(), List.of());

    /**
     * A floor or a ceiling, in the output's own units.
     *
     * @param jumps whether the output leaves it by a jump, and not continuously
     */
    public record Bound(double value, boolean floor, boolean jumps) {
        Join join() {
            return jumps ? Join.JUMP : floor ? Join.GREATEST : Join.LEAST;
        }
    }

    /** The index of the bound that a value equals; −1 if there is none. */
    public int boundAt(double value) {
        for (int k = 0; k < bounds.size(); k++) {
            if (bounds.get(k).value == value) {
                return k;
            }
        }
        return -1;
    }

    /** The runs that are at no bound. */
    public int[] smoothRuns(Dataset observed) {
        return observed.where(run -> boundAt(observed.value(run)) < 0);
    }

    public boolean isSmooth() {
        return bounds.isEmpty() && joins.isEmpty();
    }

    /** Whether it can have been made for these runs. */
    public boolean suits(Dataset observed) {
        return (labels.isEmpty() || labels.size() == observed.size())
                && bounds.stream()
                        .allMatch(bound -> observed.where(run -> observed.value(run) == bound.value).length > 0);
    }

    /** The output's floor, or its ceiling. It is infinite if there is none. */
    public double limit(boolean floor) {
        double none = floor ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        return bounds.stream()
                .filter(bound -> bound.floor == floor)
                .mapToDouble(Bound::value)
                .findFirst()
                .orElse(none);
    }
}
