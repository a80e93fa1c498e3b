package org.sonde.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Resampling;

/**
 * Sequential Monte Carlo over a kernel's hyperparameters (Chopin, 2002; Benassi, Bect and Vazquez, 2012). The last fit's
 * particles are reweighted by the new runs, resampled and moved. If the new runs make the effective sample size too small, new
 * particles are drawn from the prior and tempered.
 */
public final class ParticleFilter {
    private static final int PARTICLES = 64;

    private static final int MOVES = 5;

    /**
     * Effective sample sizes, as shares of the particles: the one that tempering keeps, and the least that an update
     * may leave.
     */
    private static final double KEPT = 0.5;

    private static final double LEAST_KEPT = 0.2;

    private final ParameterSearch space;
    private final RandomStream random;
    private List<Draw> draws = List.of();

    private record Draw(double[] vector, double logPrior, double logLikelihood) {}

    /** Draws the hyperparameters of a fitted model, starting from the particles of an earlier fit if there are any. */
    public ParticleFilter(Model model, Posterior fitted, List<Particle> earlier, Seed seed) {
        space = new ParameterSearch(model, ModelForm.of(fitted.prior().kernel()), fitted.observations());
        random = seed.stream();
        if (earlier.size() != PARTICLES || !update(earlier)) {
            temper();
        }
    }

    public List<Particle> particles() {
        return draws.stream()
                .map(draw -> new Particle(space.parameters(draw.vector), draw.logPrior + draw.logLikelihood))
                .toList();
    }

    /** The posteriors of some particles, evenly spaced among them. */
    public List<Posterior> posteriors(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> space.posterior(draws.get(k * PARTICLES / count).vector))
                .toList();
    }

    /** The law of a standardised prediction: Student's where the variance is integrated out, and not drawn. */
    public Student predictiveLaw(Posterior posterior) {
        return space.predictiveLaw();
    }

    private boolean update(List<Particle> earlier) {
        draws = Parallel.list(
                earlier.size(), k -> draw(space.vector(earlier.get(k).parameters())));
        double[] weights = weights(k -> draws.get(k).logPrior
                + draws.get(k).logLikelihood
                - earlier.get(k).logDensity());
        if (!(effectiveShare(weights) >= LEAST_KEPT)) {
            return false;
        }
        resampleAndMove(weights, 1);
        return true;
    }

    private void temper() {
        draws = Stream.generate(() -> space.drawFromPrior(random))
                .limit(PARTICLES)
                .map(this::draw)
                .toList();
        double power = 0;
        while (power < 1) {
            double step = 1 - power;
            while (effectiveShare(raised(step)) < KEPT && step > 1e-12) {
                step *= 0.7;
            }
            double[] weights = raised(step);
            power = Math.min(1, power + step + 1e-15);
            resampleAndMove(weights, power);
        }
    }

    private double[] raised(double power) {
        return weights(k -> power * draws.get(k).logLikelihood);
    }

    /** Random-walk Metropolis, with steps taken from differences between particles (ter Braak, 2006). */
    private void resampleAndMove(double[] weights, double power) {
        List<Draw> before = draws;
        draws = Arrays.stream(Resampling.systematic(weights, PARTICLES, random))
                .mapToObj(before::get)
                .toList();
        for (int move = 0; move < MOVES; move++) {
            List<double[]> trials =
                    draws.stream().map(draw -> propose(draw.vector, before)).toList();
            List<Draw> evaluated = Parallel.list(trials.size(), k -> draw(trials.get(k)));
            List<Draw> next = new ArrayList<>();
            for (int k = 0; k < PARTICLES; k++) {
                Draw from = draws.get(k);
                Draw to = evaluated.get(k);
                double logRatio = to.logPrior - from.logPrior + power * (to.logLikelihood - from.logLikelihood);
                next.add(Math.log(random.uniform()) < logRatio ? to : from);
            }
            draws = next;
        }
    }

    private double[] propose(double[] from, List<Draw> cloud) {
        double[] first = cloud.get(random.below(PARTICLES)).vector;
        double[] second = cloud.get(random.below(PARTICLES)).vector;
        double scale = 2 * random.uniform() / Math.sqrt(from.length);
        return IntStream.range(0, from.length)
                .mapToDouble(i ->
                        space.isFree(i) ? from[i] + scale * (first[i] - second[i]) + 0.05 * random.normal() : from[i])
                .toArray();
    }

    private Draw draw(double[] vector) {
        double logPrior = space.logPrior(vector);
        double logDensity = Double.isFinite(logPrior) ? space.likelihood(vector).value() : Double.NaN;
        return new Draw(vector, logPrior, Double.isFinite(logDensity) ? logDensity - logPrior : -Double.MAX_VALUE);
    }

    private static double[] weights(IntToDoubleFunction logarithm) {
        return Resampling.weights(
                IntStream.range(0, PARTICLES).mapToDouble(logarithm).toArray(), 1);
    }

    private static double effectiveShare(double[] weights) {
        return Resampling.effectiveSize(weights) / PARTICLES;
    }
}
