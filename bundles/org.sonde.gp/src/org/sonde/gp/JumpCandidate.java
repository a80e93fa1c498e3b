package org.sonde.gp;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.options.text.Decimals;

/**
 * A {@link Jump}, for a solver that switches at some value of one input. The decision is that input's index, and the two
 * bounds of the value. {@link JumpScreen} finds the place, and {@link JumpEvidence} may reject it.
 */
final class JumpCandidate implements Candidate {
    static final String NAME = "jump";

    /**
     * The least rise in log-likelihood. It is high because the best of hundreds of places is tried, and a jump changes the model
     * greatly.
     */
    private static final double LEAST_GAIN = 20;
    /** The shortest length scale while a jump is sought, as a share of the typical one. */
    private static final double LEAST_LENGTH_SCALE = 0.2;
    /** Among {@link Model#MANY_RUNS many runs}, a real jump explains at least this share of the misfit. */
    private static final double LEAST_SHARE_OF_MANY = 0.3;

    @Override
    public String name() {
        return NAME;
    }

    /** The jump's bounds are the two runs nearest to it, so no run may be left out. */
    @Override
    public Stage stage() {
        return Stage.DIVISION;
    }

    /** A model without a jump imitates one with a rough kernel or a warp. So the jump is tried with neither. */
    @Override
    public void tryOn(Selection selection) {
        if (!selection.decisionsUpTo(Stage.READING).isEmpty()) {
            return;
        }
        int runs = selection.observations().size();
        // The share of the misfit that the plane's coefficients would remove by chance, plus half of LEAST_GAIN.
        double leastShare = Math.max(
                (selection.observations().points().dimension() + 1 + LEAST_GAIN / 2) / runs,
                runs > Model.MANY_RUNS ? LEAST_SHARE_OF_MANY : 0);
        Posterior bounded = withBoundedLengthScales(selection.best().posterior());
        new JumpScreen(bounded.system())
                .best()
                .filter(place -> place.share() > Math.min(leastShare, 0.9))
                .map(JumpScreen.Place::jump)
                .ifPresent(jump -> {
                    Map<String, List<Double>> decisions = new HashMap<>(KernelCandidate.smoothest(selection.tuning()));
                    decisions.put(NAME, List.of((double) jump.input(), jump.from(), jump.to()));
                    Selection.Trial trial =
                            selection.fit(decisions, List.of(bounded.prior().parameters()));
                    if (!JumpEvidence.refutes(jump, trial.posterior())) {
                        selection.keepIfBetter(trial, LEAST_GAIN);
                    }
                });
    }

    /**
     * Puts a lower bound on the length scales. Close runs on both sides of a jump can shrink them until the model treats the
     * output as noise, and then no jump is found.
     */
    private static Posterior withBoundedLengthScales(Posterior fit) {
        Parameters found = fit.prior().parameters();
        int dimension = found.ranges().size();
        List<Double> lengthScales = IntStream.range(0, dimension)
                .mapToObj(j -> Math.max(
                        found.ranges().get(j),
                        LEAST_LENGTH_SCALE * Likelihood.typicalLengthScale(fit.system().frame, j, dimension)))
                .toList();
        return lengthScales.equals(found.ranges())
                ? fit
                : new Prior(
                                fit.prior().kernel(),
                                fit.prior().trend(),
                                new Parameters(found.variance(), lengthScales, found.noiseVariance()))
                        .estimatedFrom(fit.observations());
    }

    private static Jump jump(List<Double> decision) {
        return new Jump(decision.get(0).intValue(), decision.get(1), decision.get(2));
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.with(jump(decision));
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        return "The output jumps where " + place(jump(decision), inputs) + ", and each side is modelled separately.";
    }

    @Override
    public Optional<String> warning(List<Double> decision, OutputModel chosen, String output, List<String> inputs) {
        return Optional.of("No smooth model fits '" + output + "': it jumps or bends sharply where "
                + place(jump(decision), inputs)
                + ". Each side is fitted separately. Check that the solver is meant to switch there.");
    }

    private static String place(Jump jump, List<String> inputs) {
        double middle = 0.5 * (jump.from() + jump.to());
        return inputs.get(jump.input()) + " is about "
                + Decimals.rounded(middle, Decimals.digitsToResolve(middle, jump.to() - jump.from()));
    }

    /**
     * A jump whose position depends on several inputs looks like one along a single input while the runs locate it in one place
     * only. So two more runs are made far from that place, one on each side.
     */
    @Override
    public Optional<double[]> nextCheck(
            Posterior chosen, Points places, ToDoubleBiFunction<double[], double[]> distance) {
        Jump jump = chosen.prior().jump().orElseThrow();
        Points runs = chosen.observations().points();
        List<double[]> below = runsAt(runs, jump.input(), jump.from());
        if (runs.dimension() == 1) {
            return Optional.empty();
        }
        if (below.size() == 1) {
            return places.rows().stream()
                    .map(place -> jump.moved(place, false))
                    .max(Comparator.comparingDouble(point -> distance.applyAsDouble(point, below.get(0))));
        }
        return below.size() > 1 && runsAt(runs, jump.input(), jump.to()).size() == 1
                ? Optional.of(jump.moved(below.get(below.size() - 1), true))
                : Optional.empty();
    }

    private static List<double[]> runsAt(Points runs, int input, double value) {
        return runs.rows().stream().filter(run -> run[input] == value).toList();
    }
}
