package org.sonde.gp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Student;

/**
 * Makes the model of an output's finest level of fidelity. From the coarsest level up, each is modelled alone and joined to each level below it.
 * The model that predicts the level's own runs best is kept, so a coarse level that tells nothing is not used.
 */
public final class FidelitySelector {
    /** A join estimates a ratio, a constant and a variance, and one more run tests it. */
    public static final int FEWEST_JOINED_RUNS = 4;
    /** The levels are related if the ratio between them differs from 0 with this confidence. */
    private static final double SURELY_RELATED = 0.999;
    /** A join of related levels is kept while its errors are within a factor of 2, since only a joined model can go on learning from cheap runs. */
    private static final double MOST_LOSS_PER_RUN = Math.log(2);
    /** Any other must lower the sum of the logarithms of the leave-one-out errors by this much, and by a further amount for each run. */
    private static final double LEAST_GAIN = 2;

    private static final double LEAST_GAIN_PER_RUN = 0.1;

    private final Model model;
    private final ModelSelector selector;

    public FidelitySelector(Model model) {
        this.model = model;
        selector = new ModelSelector(model);
    }

    /**
     * See {@link ModelSelector#select}.
     *
     * @param levels the runs of each, from the coarsest
     * @param values gives the values that matter, from a level and its first fit
     * @param earlier a fit to the same runs or to fewer. A level that has no new run since then is restored with no search
     * @throws CannotFitException if the runs of the finest level do not determine a model
     */
    public OutputModel select(
            List<Observations> levels,
            BiFunction<Integer, OutputModel, ValueRange> values,
            Optional<Fit> earlier,
            Seed seed) {
        Map<Integer, OutputModel> chosen = new TreeMap<>();
        List<Fit.OfLevel> fits = new ArrayList<>();
        for (int level = 0; level < levels.size(); level++) {
            try {
                OutputModel alone = alone(level, levels.get(level), values, earlier, seed);
                fits.add(new Fit.OfLevel(level, levels.get(level).size(), alone.fit()));
                chosen.put(level, best(alone, levels.get(level), chosen));
            } catch (CannotFitException tooFew) {
                if (level == levels.size() - 1) {
                    throw new CannotFitException("at the finest level, " + tooFew.getMessage());
                }
            }
        }
        return Objects.requireNonNull(chosen.get(levels.size() - 1)).withLevels(fits);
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

    private OutputModel best(OutputModel alone, Observations runs, Map<Integer, OutputModel> below) {
        OutputModel best = alone;
        double least = below.isEmpty() ? 0 : logErrors(alone, runs);
        double margin = LEAST_GAIN + LEAST_GAIN_PER_RUN * runs.size();
        for (Map.Entry<Integer, OutputModel> level : below.entrySet()) {
            OutputModel coarse = level.getValue();
            // The scales that a level finds alone are of no use while it has few runs.
            for (CoarseLevel scaled : Stream.of(
                            CoarseLevel.scaledAs(level.getKey(), coarse, coarse),
                            CoarseLevel.scaledAs(
                                    level.getKey(),
                                    coarse,
                                    runs.size() > 2 * (runs.points().dimension() + 1) ? alone : coarse),
                            new CoarseLevel(level.getKey(), coarse, Warp.NONE, InputScale.LINEAR))
                    .distinct()
                    .toList()) {
                Optional<OutputModel> joined = joined(scaled, runs);
                double errors = joined.map(trial ->
                                logErrors(trial, runs) + (isRelated(trial) ? -MOST_LOSS_PER_RUN * runs.size() : margin))
                        .orElse(least);
                if (errors < least) {
                    best = joined.orElseThrow();
                    least = errors;
                }
            }
        }
        return best;
    }

    private static boolean isRelated(OutputModel joined) {
        Posterior latent = joined.latent();
        return Math.abs(((JoinedProcess) latent.process()).system().ratioScore())
                > new Student(latent.degreesOfFreedom()).quantile(SURELY_RELATED);
    }

    private Optional<OutputModel> joined(CoarseLevel coarse, Observations runs) {
        if (runs.size() < FEWEST_JOINED_RUNS || runs.isFlat()) {
            return Optional.empty();
        }
        ModelForm form = ModelForm.of(JoinedSystem.KERNEL).with(coarse.warp(), 0);
        try {
            JoinedSystem system = new DiscrepancySearch(model, JoinedSystem.Runs.of(coarse, form.latent(runs))).run();
            return Optional.of(new OutputModel(
                    new Posterior(JoinedProcess.of(system)),
                    form,
                    Student.NORMAL,
                    new Fit(system.parameters, List.of()),
                    List.of()));
        } catch (CannotFitException coarseIsFlat) {
            return Optional.empty();
        }
    }

    /** Each error is joined with the one that the model expects, so that neither luck nor confidence alone can win. */
    private static double logErrors(OutputModel trial, Observations runs) {
        OutputPrediction leftOut = trial.leaveOneOut();

        return IntStream.range(0, runs.size())
                .mapToDouble(i -> {
                    double error = runs.value(i) - leftOut.median(i);
                    double expected = Math.hypot(leftOut.sd(i), trial.noiseAt(runs.value(i)));
                    return Math.log(Math.hypot(error, expected) + Math.sqrt(Posterior.LEAST_JITTER) * runs.spread());
                })
                .sum();
    }
}
