package org.sonde.design.event;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.goal.ErrorTerm;
import org.sonde.design.goal.Estimate;
import org.sonde.design.interval.PathInterval;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Model;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.rare.ImportanceSampler;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/**
 * The probability of an event, with its 95% interval. The estimate is the posterior mean (Bect et al., 2012), by
 * importance sampling. Each draw of the interval sums the weights of the points at which the event holds on a sample
 * path of the models.
 */
public final class EventProbability {
    /** The least probability that can be resolved, because normal scores are cut off at {@link Law#LARGEST_SCORE}. */
    public static final double RESOLUTION = 1e-15;

    /** How many of the uncertain points the paths are drawn on. */
    public static final int POINTS = 400;

    /** The standard error of sampling is brought below this share of the tolerance, or of the model's error. */
    private static final double SAMPLING_SHARE = 0.15;

    /** It limits the time of a step. The cost of a prediction grows with the number of runs, or with its square. */
    private static final int MOST_SHIFTS_TIMES_RUNS = 24_000;

    private static final int SHIFTS_ALWAYS_ALLOWED = 32;

    private final EventModel model;
    private final Optional<ImportanceSampler> sampler;
    private final Integral integral;
    private final double modelError;
    private final Estimate rarer;

    /** {@code tolerance} is the relative error that the user accepts. */
    public EventProbability(EventModel model, RandomInputs inputs, double tolerance, Seed seed) {
        this.model = model;
        sampler = inputs.sample().isPresent()
                ? Optional.empty()
                : Optional.of(new ImportanceSampler(
                        inputs.dimension(), inputs.fromNormals(), model::screenedZScores, model::roughZScores, seed));
        Integral first = sampler.map(ImportanceSampler::first).orElseGet(() -> inputs.integrate(model, seed));
        RandomStream random = seed.derive("draws").stream();
        double[] departures = departures(first, seed.derive("points"), random);
        modelError = Estimate.among(0, departures.clone()).errorBound();
        double runs = model.runs().size() * (1.0 + model.derivatives());
        int mostShifts = (int) Math.max(
                SHIFTS_ALWAYS_ALLOWED,
                MOST_SHIFTS_TIMES_RUNS / (runs * Math.pow(Math.max(1, runs / Model.MANY_RUNS), 2)));
        integral = sampler.map(own ->
                        own.within(SAMPLING_SHARE * Math.max(tolerance * first.value(), modelError), mostShifts))
                .orElse(first);
        double value = Math.min(1, integral.value());
        Estimate found = PathInterval.interval(
                value, Rows.map(departures, departure -> value + departure), integral.samplingError(), random);
        // A model that fits badly can also overstate its uncertainty. So the interval has the answer of the mean alone.
        double byMean = value
                + first.points().integrate(i -> (first.zScores()[i] > 0 ? 1 : 0) - Normal.cdf(first.zScores()[i]));
        rarer = new Estimate(
                value,
                Math.max(0, Math.min(byMean, found.lower())),
                Math.min(1, Math.max(RESOLUTION, Math.max(byMean, found.upper()))));
    }

    /** How far the probability on each path is from its mean. Only the uncertain points are needed for that. */
    private double[] departures(Integral whole, Seed seed, RandomStream random) {
        WeightedPoints uncertain = whole.mostUncertain(POINTS, model.inflation(), seed);
        double[] zScores = model.zScores(uncertain.points());
        double[] weights = uncertain.weights();
        double mean = uncertain.integrate(i -> Normal.cdf(zScores[i]));
        double[][] holds = model.onPaths(uncertain.points(), PathInterval.EXACT, random);
        double[] departures =
                Rows.of(holds.length, k -> (whole.opposite() ? -1 : 1) * (Rows.dot(weights, holds[k]) - mean));
        centre(departures, whole.value());
        if (whole.samplingError() == 0) {
            return departures;
        }
        // Each point stands for many, and passes the limit for all of them at once. The laws have no such variance. A
        // difference of two variances is not known more closely than a fifth of them.
        double[] held = new double[weights.length];
        Stream.of(holds).forEach(row -> Rows.addScaled(held, 1.0 / holds.length, row));
        double excess = uncertain.integrate(i -> weights[i] * held[i] * (1 - held[i]));
        double centre = Moments.mean(departures);
        double factor =
                excess > 0 ? Math.sqrt(Math.max(0.2, 1 - excess * holds.length / Moments.squares(departures))) : 1;
        return Rows.map(departures, departure -> centre + factor * (departure - centre));
    }

    /**
     * Inflation makes a rare event likelier on a path and on its mirror image together. The runs show that the errors
     * are larger, and not that they have that sign. So each pair is lowered until its geometric mean is at most the
     * estimate.
     */
    private static void centre(double[] departures, double value) {
        for (int k = 0; k < departures.length; k += 2) {
            double half = 0.5 * (departures[k] - departures[k + 1]);
            double excess = Math.max(0, value + departures[k] - half - Math.hypot(half, value));
            departures[k] -= excess;
            departures[k + 1] -= excess;
        }
    }

    public EventModel model() {
        return model;
    }

    /** It is of the event or of its complement, whichever is rarer. */
    public Integral integral() {
        return integral;
    }

    /** What gave the integral's points, unless those are a sample. */
    public Optional<ImportanceSampler> sampler() {
        return sampler;
    }

    /** The probability that the {@link #integral} is of. */
    public Estimate rarer() {
        return rarer;
    }

    /** The probability of the event itself. */
    public Estimate estimate() {
        return integral.opposite() ? complement(rarer) : rarer;
    }

    public static Estimate complement(Estimate probability) {
        return new Estimate(1 - probability.value(), 1 - probability.upper(), 1 - probability.lower());
    }

    /** Points at which the event is in doubt. A run at the first would remove most variance at all of them. */
    public List<double[]> doubtfulPoints() {
        Points points = integral.mostUncertain(POINTS / 4, model.inflation(), new Seed(1))
                .points();
        JointPrediction joint = model.posterior(model.limits().get(0).output()).predictJointly(points);
        double[] losses = Rows.of(points.size(), run -> {
            double[] update = joint.updatesFrom(joint, run)[0];
            return -Rows.sum(
                    update.length, i -> update[i] * update[i] / Math.max(joint.variance(i), Double.MIN_NORMAL));
        });
        return points.select(Ranks.rising(losses)).rows();
    }

    /** The two errors that the interval has. */
    public List<ErrorTerm> errors() {
        return List.of(
                ErrorTerm.Source.MODEL.of(modelError), ErrorTerm.Source.SAMPLING.of(2 * integral.samplingError()));
    }
}
