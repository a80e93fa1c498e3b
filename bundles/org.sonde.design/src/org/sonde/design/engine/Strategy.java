package org.sonde.design.engine;

import java.util.Arrays;
import java.util.Collection;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Variables;
import org.sonde.design.fit.Coordinates;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.gp.Model;
import org.sonde.numerics.sampling.Ranks;

/**
 * How runs are spent.
 *
 * @param initial how many runs fill the space before the criterion takes over
 * @param budget the most runs, failed ones included. A run at a coarse level of fidelity counts by its share of the
 *     cost
 * @param tolerance the relative error at which the answer counts as precise
 * @param stopWhenConverged false to spend the whole budget
 */
public record Strategy(
        Criterion<Belief> criterion, int initial, int budget, double tolerance, boolean stopWhenConverged) {
    /** The budget is limited because a fit to n runs takes O(n³) time and O(n²) memory. */
    public static final int LARGEST_BUDGET = 10_000;

    private static final int MORE_THAN_CHOICES = 6;

    /** The usual first runs for a study's inputs. Each named choice gets one, or two if there are few. */
    public static int defaultInitial(Model model, InputSpace space) {
        int varying =
                (int) space.inputs().stream().filter(Input::reachesOutputs).count();
        int choices = space.inputs().stream()
                .filter(Input::reachesOutputs)
                .mapToInt(input -> input.choices().size())
                .max()
                .orElse(0);
        return Math.max(
                Math.max(
                        defaultInitial(model, Math.max(1, varying)),
                        Math.min(2 * choices, choices + MORE_THAN_CHOICES)),
                model.fewestRuns(Coordinates.of(space, model.trend(), false)
                                .all()
                                .size())
                        + 3);
    }

    /**
     * The same for a goal that is about some outputs. A run with derivatives does the work of several, so only the
     * inputs count by which one of those outputs has none.
     */
    public static int defaultInitial(Model model, Variables variables, Collection<Integer> outputs) {
        InputSpace space = variables.space();
        int usual = defaultInitial(model, space);
        int[] varying =
                Ranks.where(space.dimension(), j -> space.inputs().get(j).reachesOutputs());
        int lacking = outputs.stream()
                .mapToInt(output -> (int) Arrays.stream(varying)
                        .filter(j -> !variables.gradient(output).containsKey(j))
                        .count())
                .max()
                .orElse(varying.length);
        boolean chooses =
                space.inputs().stream().anyMatch(input -> !input.choices().isEmpty());
        return lacking == varying.length || chooses
                ? usual
                : Math.min(
                        usual,
                        Math.max(
                                model.fewestRuns(varying.length) + 1,
                                lacking == 0 ? 0 : defaultInitial(model, lacking)));
    }

    /** Five runs for each of two inputs (Bect, Li and Vazquez, 2017). With more, the criterion does better. */
    public static int defaultInitial(Model model, int dimension) {
        return Math.max(
                Math.min(5 * dimension, Math.min(10 + dimension / 2, 12 + dimension / 4)),
                model.fewestRuns(dimension) + 3);
    }
}
