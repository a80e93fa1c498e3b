package org.sonde.criteria.optimization.internal.criterion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.acquisition.MultipointImprovement;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.design.builtin.Scorers;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;
import org.sonde.options.Settings;

/** The knowledge gradient (Frazier, Powell and Dayanik, 2009): min m − E min m′ over a finite set. Higher is better. */
public final class KnowledgeGradient extends OptimumCriterion {
    private static final int GRID = 100;
    private static final int CANDIDATES = 500;
    private static final int BATCH_DRAWS = 1 << 15;

    public KnowledgeGradient() {
        super(
                false,
                false,
                "Runs the design that is expected to lower the predicted minimum most. It suits noisy runs.");
    }

    @Override
    protected Scorer scorer(OptimumBelief belief, Settings settings) {
        return over(belief.response(), runs(belief));
    }

    /** With noise, the model's minimum seldom lies on a run. So the set has the possible optima too. */
    @Override
    protected Shortlist shortlist(OptimumBelief belief, Settings settings) {
        Points grid = belief.possibleOptima().grid(GRID);
        return belief.runsFor(
                belief.possibleOptima().candidates(CANDIDATES),
                over(
                        belief.response(),
                        belief.surface().isRobust() ? grid : Points.concat(List.of(runs(belief), grid))));
    }

    private static Points runs(OptimumBelief belief) {
        return belief.surface().output(0).model().latent().observations().points();
    }

    /** The minimum is over these designs and those that are run. */
    static Scorer over(Response response, Points designs) {
        return Scorers.of(
                false,
                candidates -> singly(response, designs, candidates),
                batch -> together(response.jointly(Points.concat(List.of(designs, batch))), designs.size()));
    }

    private static double[] singly(Response response, Points designs, Points candidates) {
        int count = designs.size();
        Joint joint = response.jointly(Points.concat(List.of(designs, candidates)));
        double[][] covariances = Parallel.rows(count, joint.covariances());
        return Parallel.doubles(candidates.size(), candidate -> {
            int run = count + candidate;
            double[] means = Arrays.copyOf(joint.means(), count + 1);
            double[] slopes = Arrays.copyOf(Rows.column(covariances, run, 1), count + 1);
            means[count] = joint.means()[run];
            slopes[count] = joint.variances()[run];
            Rows.scale(slopes, 1 / joint.resultDeviation(run));
            return fall(means, slopes);
        });
    }

    /**
     * min a − E min(a + b Z). The lower envelope of the lines changes slope at some points c. Each adds that change
     * times E(Z − |c|)₊.
     */
    private static double fall(double[] a, double[] b) {
        int[] envelope = new int[a.length];
        double[] bends = new double[a.length];
        int top = -1;
        // By symmetry the lines may be a − b Z, and then a steeper one is lower from some Z on.
        for (int line : Ranks.rising(b)) {
            if (top >= 0 && b[line] == b[envelope[top]]) {
                if (a[line] >= a[envelope[top]]) {
                    continue;
                }
                top--;
            }
            double from = Double.NEGATIVE_INFINITY;
            for (; top >= 0; top--) {
                from = (a[line] - a[envelope[top]]) / (b[line] - b[envelope[top]]);
                if (top == 0 || from > bends[top]) {
                    break;
                }
            }
            envelope[++top] = line;
            bends[top] = from;
        }
        return IntStream.rangeClosed(1, top)
                .mapToDouble(k -> (b[envelope[k]] - b[envelope[k - 1]])
                        * Math.exp(Normal.logExpectedExcess(-Math.min(1e6, Math.abs(bends[k])))))
                .sum();
    }

    private static double together(Joint joint, int firstRun) {
        double[][] updates = joint.updates(firstRun);
        return Rows.min(joint.means())
                - Stream.of(MultipointImprovement.normals(BATCH_DRAWS, updates.length))
                        .mapToDouble(normals -> {
                            double[] means = joint.means().clone();
                            Rows.addCombination(means, normals, updates);
                            return Rows.min(means);
                        })
                        .average()
                        .orElseThrow();
    }
}
