package org.sonde.criteria.inference.internal.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sonde.criteria.inference.internal.model.Block;
import org.sonde.design.Input;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.Differences;
import org.sonde.numerics.special.Normal;

/**
 * Which inputs the measurements determine. Each input is measured as a share of its prior's probability, and Fisher's
 * information is added to the prior's own. That shows a ridge too, whose ends are set by the priors' bounds and not by
 * the data.
 */
public final class Identifiability {
    private static final int POINTS = 15;
    /** The precision of a uniform law on (0, 1). */
    private static final double OF_THE_PRIOR = 12;

    private static final double STEP = 0.1;
    /** An input that keeps this share of its prior's standard deviation is not determined. */
    private static final double OPEN = 0.5;
    /** An input is on a ridge if it keeps this share, and knowing the others would narrow it by this factor. */
    private static final double ON_A_RIDGE = 0.15;

    private static final double NARROWER = 4;

    private final InputPosterior posterior;
    private final int[] varying;
    /** The share of each prior's standard deviation that is left; and the same if the others were known. */
    private final double[] kept;

    private final double[] keptAlone;

    Identifiability(InputPosterior posterior) {
        this.posterior = posterior;
        varying = posterior.misfit().varying();
        double[][] marginal = new double[POINTS][varying.length];
        double[][] conditional = new double[POINTS][varying.length];
        for (int point = 0; point < POINTS; point++) {
            double[][] precision = precision(slopes(posterior.scores().row(point)));
            double[][] covariance = Cholesky.of(precision, 0).orElseThrow().inverse();
            for (int k = 0; k < varying.length; k++) {
                marginal[point][k] = Math.sqrt(OF_THE_PRIOR * covariance[k][k]);
                conditional[point][k] = Math.sqrt(OF_THE_PRIOR / precision[k][k]);
            }
        }
        // The information is 0 between the steps of a discrete input, and where the outputs turn. The sample then knows
        // better.
        kept = Rows.of(varying.length, k -> Math.min(Ranks.median(Rows.column(marginal, k, 1)), 2 * spread(k)));
        keptAlone = Rows.of(varying.length, k -> Ranks.median(Rows.column(conditional, k, 1)));
    }

    private double[] shares(int score) {
        return Rows.map(posterior.scores().column(score), Normal::cdf);
    }

    private double spread(int score) {
        Input input = posterior.space().inputs().get(varying[score]);
        return input.isDiscrete() && Moments.deviation(posterior.inputs().column(varying[score])) == 0
                ? 0
                : Math.sqrt(OF_THE_PRIOR) * Moments.deviation(shares(score));
    }

    /** For each input that varies, the derivative of each of the model's components. */
    private double[][] slopes(double[] scores) {
        double[] steps = Rows.of(
                scores.length,
                k -> STEP * Math.min(STEP, Moments.deviation(posterior.scores().column(k))) + 1e-9);
        double[][] means = posterior
                .emulator()
                .predict(posterior.misfit().inputs(Differences.stencil(scores, k -> steps[k])))
                .rows();
        return Rows.matrix(
                varying.length,
                k -> Rows.of(
                        means.length,
                        c -> (means[c][2 * k] - means[c][2 * k + 1]) / (2 * steps[k] * Normal.density(scores[k]))));
    }

    private double[][] precision(double[][] slopes) {
        return Rows.matrix(
                varying.length,
                k -> IntStream.rangeClosed(0, k)
                        .mapToDouble(other -> Rows.dot(slopes[k], slopes[other]) * (other == k ? 1 + 1e-12 : 1)
                                + (other == k ? OF_THE_PRIOR : 0))
                        .toArray());
    }

    /**
     * The effective number of parameters that are fitted to the measurements with known errors: their part of the trace
     * of the hat matrix. An input that they determine counts as 1, and so does a combination. One that is left to its
     * prior, or to other measurements, counts as 0.
     */
    public double effectiveParameters() {
        return Ranks.median(Rows.of(POINTS, point -> leverage(posterior.scores().row(point))));
    }

    private double leverage(double[] scores) {
        double[][] slopes = slopes(scores);
        List<Integer> known = new ArrayList<>();
        int component = 0;
        for (Block block : posterior.emulator().blocks()) {
            double ratio = posterior.misfit().errorRatios(block, Points.of(scores))[0];
            for (int end = component + block.data().length; component < end; component++) {
                for (double[] row : slopes) {
                    row[component] /= ratio;
                }
                if (block.hasKnownErrors()) {
                    known.add(component);
                }
            }
        }
        double[][] covariance = Cholesky.of(precision(slopes), 0).orElseThrow().inverse();
        double trace = 0;
        for (int k = 0; k < varying.length; k++) {
            for (int other = 0; other <= k; other++) {
                for (int each : known) {
                    trace += (other == k ? 1 : 2) * covariance[k][other] * slopes[k][each] * slopes[other][each];
                }
            }
        }
        return trace;
    }

    private boolean isOnARidge(int k) {
        return kept[k] > ON_A_RIDGE && kept[k] > NARROWER * keptAlone[k];
    }

    /** The inputs, by index, of which only a combination is determined. There are none, or at least two. */
    public List<Integer> combined() {
        int[] ridge = Ranks.where(varying.length, this::isOnARidge);
        return ridge.length > 1 && Arrays.stream(ridge).anyMatch(k -> kept[k] > OPEN)
                ? Lists.at(ridge, k -> varying[k])
                : List.of();
    }

    /** The other inputs that are not determined. */
    public List<Integer> open() {
        List<Integer> combined = combined();
        return IntStream.range(0, varying.length)
                .filter(k -> kept[k] > OPEN && !combined.contains(varying[k]))
                .mapToObj(k -> varying[k])
                .toList();
    }

    /** Both kinds, in the order of the inputs. */
    public List<Integer> undetermined() {
        return Arrays.stream(varying).filter(j -> !isDetermined(j)).boxed().toList();
    }

    public boolean isDetermined(int input) {
        return !open().contains(input) && !combined().contains(input);
    }
}
