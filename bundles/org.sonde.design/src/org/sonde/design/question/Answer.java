package org.sonde.design.question;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.GoalType;
import org.sonde.design.posterior.SampledBelief;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Ranks;

/**
 * What one question takes from the answer of another: a design with its scatter, or a posterior.
 *
 * @param inputs the indices of those that it gives, in rising order
 * @param points of all the inputs: the design alone, or a sample of the posterior
 * @param scatter the standard deviation of each input around a design
 * @param isSettled whether the other question's answer meets its tolerance
 */
public record Answer(int[] inputs, WeightedPoints points, UnaryOperator<double[]> scatter, boolean isSettled) {
    private static final int PRIOR_POINTS = 256;

    /** The answer in a belief. Empty if it has no design yet. */
    public static Optional<Answer> of(Goal goal, Belief belief, InputSpace space) {
        boolean settled = belief.findings().precise();
        if (belief instanceof SampledBelief posterior) {
            return Optional.of(new Answer(varying(space), posterior.deepSample(), Answer::none, settled));
        }
        return belief.focus()
                .map(design -> new Answer(
                        chosen(space), WeightedPoints.equal(Points.of(design)), ((DesignGoal) goal)::scatter, settled));
    }

    /** Stands for the answer until runs give one: the prior, or the middle of the ranges. */
    public static Answer provisional(GoalType goal, InputSpace space) {
        return isPosterior(goal)
                ? new Answer(
                        varying(space),
                        WeightedPoints.equal(space.draw(PRIOR_POINTS, new Seed(1).stream())),
                        Answer::none,
                        false)
                : new Answer(chosen(space), WeightedPoints.equal(Points.of(space.nominal())), Answer::none, false);
    }

    /** Whether a goal's answer is a law of the inputs. */
    public static boolean isPosterior(GoalType goal) {
        return SampledBelief.class.isAssignableFrom(goal.beliefType());
    }

    public boolean isPosterior() {
        return points.size() > 1;
    }

    private static double[] none(double[] design) {
        return new double[design.length];
    }

    private static int[] varying(InputSpace space) {
        return Ranks.where(space.dimension(), j -> !space.inputs().get(j).isConstant());
    }

    /** A sample lists the designs to choose among. */
    static int[] chosen(InputSpace space) {
        return space.sample().isPresent()
                ? varying(space)
                : Ranks.where(space.dimension(), j -> space.inputs().get(j).isFree());
    }
}
