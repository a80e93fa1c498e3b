package org.sonde.gp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.sonde.gp.internal.levels.LevelJoin;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.numerics.Seed;

/**
 * Makes the model of an output's finest level of fidelity. From the coarsest level up, each is modelled alone and
 * joined to each level below it. The model that predicts the level's own runs best is kept, so a coarse level that
 * tells nothing is not used.
 */
public final class FidelitySelector {
    /** A join estimates a ratio, a constant and a variance, and one more run tests it. */
    public static final int FEWEST_JOINED_RUNS = LevelJoin.FEWEST_RUNS;

    private final LevelJoin join;
    private final ModelSelector selector;

    public FidelitySelector(Model model) {
        join = new LevelJoin(model.estimator(), model.tuning().candidates().contains("noise"));
        selector = new ModelSelector(model);
    }

    /**
     * See {@link ModelSelector#select}.
     *
     * @param levels the runs of each, from the coarsest
     * @param values gives the values that matter, from a level and its first fit
     * @param earlier a fit to the same runs or to fewer. A level that has no new run since then is restored with no
     *     search
     * @throws CannotFitException if the runs of the finest level do not determine a model
     */
    public OutputModel select(
            List<Observations> levels,
            BiFunction<Integer, OutputModel, ValueRange> values,
            Optional<Fit> earlier,
            Seed seed) {
        Map<Integer, FittedModel> below = new TreeMap<>();
        Optional<OutputModel> finest = Optional.empty();
        List<Fit.OfLevel> fits = new ArrayList<>();
        for (int level = 0; level < levels.size(); level++) {
            try {
                OutputModel alone = alone(level, levels.get(level), values, earlier, seed);
                fits.add(new Fit.OfLevel(level, levels.get(level).size(), alone.fit()));
                FittedModel best = join.best(alone.chosen, below);
                below.put(level, best);
                finest = Optional.of(
                        best == alone.chosen
                                ? alone
                                : new OutputModel(
                                        best,
                                        new Fit(Parameters.of(best.parameters().get(0)), List.of()),
                                        List.of(),
                                        List.of()));
            } catch (CannotFitException tooFew) {
                if (level == levels.size() - 1) {
                    throw new CannotFitException("at the finest level, " + tooFew.getMessage());
                }
            }
        }
        return finest.orElseThrow().withLevels(fits);
    }

    private OutputModel alone(
            int level,
            Observations runs,
            BiFunction<Integer, OutputModel, ValueRange> values,
            Optional<Fit> earlier,
            Seed seed) {
        Optional<Fit.OfLevel> before = earlier.stream()
                .flatMap(fit -> fit.levels().stream())
                .filter(own -> own.level() == level)
                .findFirst();
        return before.filter(own -> own.runs() == runs.size())
                .flatMap(own -> selector.restore(runs, own.fit()))
                .orElseGet(() -> selector.select(
                        runs, firstFit -> values.apply(level, firstFit), before.map(Fit.OfLevel::fit), seed));
    }
}
