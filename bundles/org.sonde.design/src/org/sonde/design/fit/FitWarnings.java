package org.sonde.design.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.Jump;
import org.sonde.gp.Model;
import org.sonde.gp.Posterior;
import org.sonde.gp.Warped;
import org.sonde.numerics.Points;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/** What a user should know about how the models fit their runs. */
final class FitWarnings {
    /** A run that the others predict this many standard deviations wrongly is beyond what chance explains. */
    private static final double SURPRISE = 4.5;

    private static final int FEWEST_TO_JUDGE = 8;

    /** Shares of the runs' extent: along each input, and in the output. */
    private static final double SIDE_BY_SIDE = 0.015;

    private static final double STEP = 0.1;

    private FitWarnings() {}

    /** {@code done} are the runs that the model was fitted to, in its order. */
    static List<String> about(String output, Warped model, List<Run> done, InputSpace space) {
        Posterior posterior = model.posterior();
        if (posterior.observations().isFlat()) {
            return List.of("The output '" + output + "' has not moved: every run gave "
                    + Decimals.exact(posterior.observations().values()[0])
                    + ". Check that the inputs reach the solver, and that the right number is read.");
        }
        return Stream.concat(
                        posterior.prior().jump().map(jump -> aboutJump(output, jump, space)).stream(),
                        aboutSurprise(output, posterior, done).or(() -> aboutStep(output, model, done)).stream())
                .toList();
    }

    private static String aboutJump(String output, Jump jump, InputSpace space) {
        Estimate place = new Estimate(0.5 * (jump.from() + jump.to()), jump.from(), jump.to());
        return "No smooth model fits '" + output + "': it jumps or bends sharply where "
                + space.names().get(jump.input()) + " is about " + Decimals.rounded(place.value(), place.digits())
                + ". Each side is fitted apart. Check that the solver is meant to switch there.";
    }

    /** Student's law has heavy tails when the variance rests on few runs, so those prove nothing. */
    private static Optional<String> aboutSurprise(String output, Posterior posterior, List<Run> done) {
        if (posterior.degreesOfFreedom() < FEWEST_TO_JUDGE) {
            return Optional.empty();
        }
        double[] surprises = Arrays.stream(posterior.surprises(posterior.leaveOneOut()))
                .map(Math::abs)
                .toArray();
        int worst = Ranks.rising(surprises)[surprises.length - 1];
        return surprises[worst] > SURPRISE
                ? Optional.of(
                        "The model fits '" + output + "' badly in places: run "
                                + done.get(worst).number() + " is " + Decimals.rounded(surprises[worst], 2)
                                + " standard deviations from what the other runs predict. The output may jump, bend sharply or be noisy there, and the interval may be too narrow.")
                : Optional.empty();
    }

    /** Two runs side by side with far different results, which neither a jump nor noise in the model explains. */
    private static Optional<String> aboutStep(String output, Warped model, List<Run> done) {
        Posterior posterior = model.posterior();
        if (posterior.prior().jump().isPresent()
                || posterior.prior().parameters().noiseVariance() > 0) {
            return Optional.empty();
        }
        Points runs = posterior.observations().points();
        double[] values = Arrays.stream(posterior.observations().values())
                .map(model.warp()::invert)
                .toArray();
        double least = STEP * extent(values);
        double[] near = IntStream.range(0, runs.dimension())
                .mapToDouble(input -> SIDE_BY_SIDE * extent(runs.column(input)))
                .toArray();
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
                                                + " lie side by side, and their results are far apart. The output may jump there, or be noisy."))
                .findFirst();
    }

    private static double extent(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    static Optional<String> aboutJitter(double jitter, Model model, List<Run> done, InputSpace space) {
        if (jitter == 0 || !model.interpolates()) {
            return Optional.empty();
        }
        String remedy = "a jitter of " + Decimals.rounded(jitter, 1) + " of the model's variance keeps the fit stable.";
        List<Twins> twins = Twins.among(done, space);
        if (!twins.isEmpty()) {
            return Optional.of("Runs " + twins.get(0).first().number() + " and "
                    + twins.get(0).second().number() + " are at the same point, or nearly; " + remedy);
        }
        return model.isFixed() || jitter > Posterior.LEAST_JITTER
                ? Optional.of("The model can barely tell some runs apart; " + remedy)
                : Optional.empty();
    }
}
