package org.sonde.design.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.gp.Model;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/** What a user should know about how the models fit their runs. */
final class FitWarnings {
    /** A standardised residual above this is too large to be due to chance. */
    private static final double LARGEST_RESIDUAL = 4.5;

    private static final int FEWEST_TO_JUDGE = 8;

    /**
     * Two runs suggest a jump if their inputs differ by at most the first share of the runs' extent, and their results by more
     * than the second.
     */
    private static final double CLOSE = 0.015;

    private static final double STEP = 0.1;

    private FitWarnings() {}

    /** {@code done} are the runs that the model was fitted to, in its order. */
    static List<String> about(String output, OutputModel model, List<Run> done, InputSpace space) {
        if (model.isFlat()) {
            return List.of("The output '" + output + "' is constant: every run gave "
                    + Decimals.exact(model.observations().values()[0])
                    + ". Check that the inputs reach the solver, and that the right number is read.");
        }
        if (model.isKnown()) {
            return List.of();
        }
        List<String> found = model.warnings(output, space.names());
        // A warning from the selector, such as of a jump, already explains a large difference between two close runs.
        Optional<String> misfit = aboutResiduals(output, model, done)
                .or(() -> found.isEmpty() ? aboutStep(output, model, done) : Optional.empty());
        return Lists.concat(found, misfit.stream().toList());
    }

    /** Warns of a large residual. With few runs it does not, because the residuals then follow a heavy-tailed Student's law. */
    private static Optional<String> aboutResiduals(String output, OutputModel model, List<Run> done) {
        if (model.latent().degreesOfFreedom() < FEWEST_TO_JUDGE) {
            return Optional.empty();
        }
        double[] residuals = Rows.map(model.standardisedResiduals(), Math::abs);
        int worst = Ranks.rising(residuals)[residuals.length - 1];
        return residuals[worst] > LARGEST_RESIDUAL
                ? Optional.of(
                        "The model fits '" + output + "' badly in places: run "
                                + done.get(worst).number() + " is " + Decimals.rounded(residuals[worst], 2)
                                + " standard deviations from what the other runs predict. The output may jump, bend sharply or be noisy there, and the interval may be too narrow.")
                : Optional.empty();
    }

    /** Warns of two close runs with very different results, unless the model has noise to explain them. */
    private static Optional<String> aboutStep(String output, OutputModel model, List<Run> done) {
        if (model.latent().noiseVariance() > 0) {
            return Optional.empty();
        }
        Points runs = model.observations().points();
        double[] values = model.observations().values();
        double least = STEP * Moments.extent(values);
        double[] near = Rows.of(runs.dimension(), input -> CLOSE * Moments.extent(runs.column(input)));
        return IntStream.range(0, values.length)
                .boxed()
                .flatMap(
                        second -> IntStream.range(0, second)
                                .filter(first -> Math.abs(values[first] - values[second]) > least
                                        && IntStream.range(0, near.length)
                                                .allMatch(j ->
                                                        Math.abs(runs.get(first, j) - runs.get(second, j)) <= near[j]))
                                .mapToObj(
                                        first -> "The model fits '" + output + "' badly: runs "
                                                + done.get(first).number() + " and "
                                                + done.get(second).number()
                                                + " are very close, but their results are far apart. The output may jump there, or be noisy."))
                .findFirst();
    }

    static Optional<String> aboutNugget(double nugget, Model model, List<Run> done, InputSpace space) {
        if (nugget == 0 || !model.interpolates()) {
            return Optional.empty();
        }
        String remedy = "a nugget (jitter) of " + Decimals.rounded(nugget, 1)
                + " of the model's variance keeps the fit stable.";
        List<RepeatedRun> repeats = RepeatedRun.among(done, space);
        if (!repeats.isEmpty()) {
            return repeats.stream()
                    .filter(repeat -> !repeat.second().isInCheck())
                    .findFirst()
                    .map(repeat -> "Runs " + repeat.first().number() + " and "
                            + repeat.second().number() + " are at the same point, or nearly; " + remedy);
        }
        return model.isFixed() || nugget > Posterior.LEAST_JITTER
                ? Optional.of("The model can barely tell some runs apart; " + remedy)
                : Optional.empty();
    }
}
