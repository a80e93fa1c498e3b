package org.sonde.design.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sonde.design.InputSpace;
import org.sonde.design.OutputTraits;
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
    static List<String> about(String output, OutputTraits traits, OutputModel model, List<Run> done, InputSpace space) {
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
                aboutClaims(output, traits, model, done, space),
                aboutScatter(output, traits, model).stream().toList(),
                aboutResiduals(output, model, done).stream().toList());
    }

    private static List<String> aboutClaims(
            String output, OutputTraits traits, OutputModel model, List<Run> done, InputSpace space) {
        List<String> warnings = new ArrayList<>();
        model.knowledge().contradictions().forEach((input, runs) -> {
            String name = space.names().get(input);
            List<String> numbers =
                    Lists.map(runs, index -> Integer.toString(done.get(index).number()));
            warnings.add("The study says that '" + output + (traits.risesWith().contains(name) ? "' rises" : "' falls")
                    + " with '" + name + "'. "
                    + (runs.size() > 1
                            ? "Runs " + String.join(" and ", numbers) + " contradict that"
                            : "The runs contradict that, most clearly near run " + numbers.get(0))
                    + ", so the claim is dropped. Check the solver, or remove the claim.");
        });
        boolean tested = model.fit()
                .choice()
                .filter(choice -> choice.candidates().containsKey("derivative-errors"))
                .isPresent();
        if (!traits.gradient().isEmpty()
                && model.knowledge().derivatives().isEmpty()
                && !tested
                && model.coarseLevels().isEmpty()) {
            warnings.add(
                    "The derivatives of '" + output
                            + "' are not used. The model needs an output that is not a flag, and the kernel matern32, matern52 or gaussian.");
        }
        return warnings;
    }

    private static Optional<String> aboutScatter(String output, OutputTraits traits, OutputModel model) {
        double[] values = model.observations().values();
        boolean tied = 2 * Arrays.stream(values).distinct().count() < values.length;
        return Optional.of("The scatter of '" + output
                        + "' counts in the answer. Beyond the runs, its law is assumed to be normal"
                        + (model.warp().isNone() ? "" : " on the model's warped scale")
                        + ". The interval does not cover a longer tail."
                        + (tied
                                ? " Many runs have the same value, which a normal law does not describe. Give an output that keeps varying."
                                : ""))
                .filter(any -> traits.random());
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
