package org.sonde.gp;

import java.util.List;

/**
 * How an output is divided into pieces: its floor and its ceiling, if it has them, and then its smooth pieces.
 *
 * @param joins of each smooth piece but the last
 * @param labels for each run, the index of its smooth piece; empty if there is only one. It means nothing for a run at
 *     a floor or a ceiling
 */
record Layout(List<Bound> bounds, List<Join> joins, List<Integer> labels) {
    static final Layout SMOOTH = new Layout(List.of(), List.of(), List.of());

    /**
     * A floor or a ceiling, in the output's own units.
     *
     * @param jumps whether the output leaves it by a jump, and not continuously
     */
    record Bound(double value, boolean floor, boolean jumps) {
        Join join() {
            return jumps ? Join.JUMP : floor ? Join.GREATEST : Join.LEAST;
        }
    }

    /** The index of the bound that a value equals; −1 if there is none. */
    int boundAt(double value) {
        for (int k = 0; k < bounds.size(); k++) {
            if (bounds.get(k).value == value) {
                return k;
            }
        }
        return -1;
    }

    /** The runs that are at no bound. */
    int[] smoothRuns(Observations observed) {
        return observed.where(run -> boundAt(observed.value(run)) < 0);
    }

    boolean isSmooth() {
        return bounds.isEmpty() && joins.isEmpty();
    }

    /** Whether it can have been made for these runs. */
    boolean suits(Observations observed) {
        return (labels.isEmpty() || labels.size() == observed.size())
                && bounds.stream()
                        .allMatch(bound -> observed.where(run -> observed.value(run) == bound.value).length > 0);
    }

    /** The values that the output can take. */
    ValueRange range() {
        return new ValueRange(
                bounds.stream()
                        .filter(Bound::floor)
                        .mapToDouble(Bound::value)
                        .findFirst()
                        .orElse(Double.NEGATIVE_INFINITY),
                bounds.stream()
                        .filter(bound -> !bound.floor)
                        .mapToDouble(Bound::value)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY));
    }
}
