package org.sonde.design.fit;

import java.util.List;
import java.util.Optional;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.gp.Model;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/** What a user should know about how the models fit their runs. */
final class FitWarnings {
    /** A standardised residual above this is too large to be due to chance. */
    private static final double LARGEST_RESIDUAL = 4.5;

    private static final int FEWEST_TO_JUDGE = 8;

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
        return Lists.concat(
                model.warnings(output, space.names()),
                aboutResiduals(output, model, done).stream().toList());
    }

    /** Warns of a large residual. With few runs it does not, since the residuals then have heavy tails. */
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
