package org.sonde.numerics.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.Normal;

/**
 * The families that fit a record, and how often its values occur: the share of zeros under a positive law, or the rate
 * of peaks over a threshold. That frequency has Jeffreys' prior, and is independent of the other parameters.
 */
final class RecordFit {
    private static final List<Family> USUAL =
            List.of(Family.NORMAL, Family.LOGNORMAL, Family.GUMBEL, Family.GUMBEL_MIN, Family.WEIBULL);
    private static final double LEAST_SHARE = 0.02;

    /** The frequency's posterior is represented by so many quantiles. */
    private static final int FREQUENCIES = 200;

    /** Its multiples fill [0, 1] evenly, in an order that is unrelated to that of a Sobol sample or of sorted data. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    final DataRecord data;

    /** The likeliest first. */
    final List<FamilyFit> fits;

    final double[] shares;

    /** The zeros that have a mass of their own. */
    final int zeros;

    /** What the families are fitted to: the record without those zeros, or its excesses over the threshold. */
    private final DataRecord fitted;

    private final double threshold;

    private RecordFit(DataRecord data, DataRecord fitted, double threshold, List<Family> families) {
        double[] exact = fitted.exact();
        if (exact.length < FittedLaw.FEWEST_VALUES || exact[0] == exact[exact.length - 1]) {
            throw new IllegalArgumentException("the data must have three values or more, and not all the same");
        }
        this.data = data;
        this.fitted = fitted;
        this.threshold = threshold;
        zeros = data.exact().length - exact.length;
        List<FamilyFit> all = families.stream()
                .map(family -> new FamilyFit(family, fitted))
                .sorted(Comparator.comparingDouble(fit -> -fit.logLikelihood))
                .toList();
        fits = Lists.filter(all, fit -> fit.logLikelihood > all.get(0).logLikelihood + Math.log(LEAST_SHARE));
        shares = Resampling.weights(Rows.of(fits, fit -> fit.logLikelihood), 1);
        Rows.scale(shares, 1 / Rows.sum(shares));
    }

    static RecordFit ofPeaks(DataRecord data, double threshold) {
        return new RecordFit(
                data.over(threshold, 0), data.over(threshold, threshold), threshold, List.of(Family.PARETO));
    }

    static RecordFit of(String id, DataRecord data) {
        List<Family> named = id.equals(FittedLaw.AUTO)
                ? USUAL
                : Lists.filter(List.of(Family.values()), known -> known.id().equals(id));
        double least = Arrays.stream(data.all()).min().orElse(1);
        List<Family> direct = Lists.filter(named, known -> least > 0 || !known.logarithmic);
        List<Family> positive = Lists.filter(named, known -> known.logarithmic && known != Family.PARETO);
        DataRecord rest = data.over(0, 0);
        if (least != 0
                || positive.isEmpty()
                || rest.censored() < data.censored()
                || !direct.isEmpty() && Arrays.stream(rest.exact()).distinct().count() < FittedLaw.FEWEST_VALUES) {
            if (direct.isEmpty()) {
                throw new IllegalArgumentException("the family is unknown, or cannot have the value " + least);
            }
            return new RecordFit(data, data, 0, direct);
        }
        RecordFit withZeros = new RecordFit(data, rest, 0, positive);
        return direct.isEmpty() ? withZeros : withZeros.orLikelier(new RecordFit(data, data, 0, direct));
    }

    /**
     * A mass and a density cannot be compared, but their probabilities can. Under a law with no mass at 0, a zero is a
     * value that was rounded to the record's finest step. The mass is one more parameter, which has Schwarz's price.
     */
    private RecordFit orLikelier(RecordFit continuous) {
        double[] all = data.all();
        double step = IntStream.range(1, all.length)
                .mapToDouble(i -> all[i] - all[i - 1])
                .filter(gap -> gap > 0)
                .min()
                .orElseThrow();
        double share = (double) zeros / all.length;
        double own = fits.get(0).logLikelihood + zeros * Math.log(share) + (all.length - zeros) * Math.log1p(-share);
        return own - 0.5 * Math.log(all.length) > continuous.fits.get(0).logLikelihood + zeros * Math.log(step)
                ? this
                : continuous;
    }

    /** The entries that the families are fitted to. */
    int count() {
        return fitted.exact().length + fitted.censored();
    }

    /** Whether the record is only a set of values. */
    boolean isPlain() {
        return zeros + data.censored() == 0 && data.from() <= floor(0) && data.to() == Double.POSITIVE_INFINITY;
    }

    /** The least value that any of the laws can have. {@code periods} is as in {@link #likeliest}. */
    double floor(double periods) {
        return periods == 0 && fits.stream().allMatch(fit -> fit.family.logarithmic)
                ? threshold
                : Double.NEGATIVE_INFINITY;
    }

    Map<String, Double> parameters(double periods) {
        Map<String, Double> named = fits.get(0).parameters();
        if (periods > 0) {
            named.put("rate", count() / (periods * recorded(fits.get(0).likeliest)));
        }
        return named;
    }

    /** The law of one value; or, for peaks from some {@code periods} above 0, that of the greatest in one period. */
    Law likeliest(double periods) {
        return law(
                fits.get(0), fits.get(0).likeliest, zeros > 0 ? zeros / (double) (zeros + count()) : count(), periods);
    }

    /** The same for each law in a family's sample of the posterior. */
    List<Law> posterior(FamilyFit fit, double periods) {
        ContinuousDistribution frequency =
                zeros > 0 ? BetaDistribution.of(zeros + 0.5, count() + 0.5) : GammaDistribution.of(count() + 0.5, 1);
        double[] frequencies = Rows.of(
                FREQUENCIES,
                k -> zeros > 0 || periods > 0 ? frequency.inverseCumulativeProbability((k + 0.5) / FREQUENCIES) : 0);
        List<Law> laws = new ArrayList<>();
        for (Distribution each : fit.posterior().laws()) {
            laws.add(law(fit, each, frequencies[(int) (FREQUENCIES * evenly(laws.size()))], periods));
        }
        return laws;
    }

    private static double evenly(int index) {
        return (index + 0.5) * GOLDEN % 1;
    }

    /** {@code frequency} is that in the record, which lacks the values outside its range. */
    private Law law(FamilyFit fit, Distribution each, double frequency, double periods) {
        if (each instanceof Pareto excess) {
            Pareto peak = new Pareto(threshold, excess.scale(), excess.shape());
            return new Law(periods > 0 ? peak.greatest(frequency / (periods * recorded(each))) : peak, false);
        }
        Law law = new Law(each, fit.family.hasSlowQuantile());
        if (zeros == 0) {
            return law;
        }
        double weight = frequency * recorded(each);
        return new Law(new WithZeros(weight / (weight + 1 - frequency), law), false);
    }

    private double recorded(Distribution each) {
        return 1 - each.cdf(fitted.from()) - each.survival(fitted.to());
    }

    /** A² of the likeliest law in the recorded range. Bounds are spread evenly over what they allow. */
    double andersonDarling() {
        Law law = new Law(fits.get(0).likeliest, false).truncated(fitted.from(), fitted.to());
        double[] scores = Stream.of(
                        Arrays.stream(fitted.exact()).map(law::normalScore),
                        IntStream.range(0, fitted.above().length)
                                .mapToDouble(i -> -Normal.quantile(evenly(i) * law.survival(fitted.above()[i]))),
                        IntStream.range(0, fitted.below().length)
                                .mapToDouble(i -> Normal.quantile(evenly(i) * law.cdf(fitted.below()[i]))))
                .reduce(DoubleStream.empty(), DoubleStream::concat)
                .sorted()
                .toArray();
        int count = scores.length;
        // A rounded value may lie at the very edge of the range. It is given the score that the outermost value
        // expects.
        double edge = -Normal.quantile(0.5 / count);
        Arrays.setAll(scores, i -> Double.isInfinite(scores[i]) ? Math.copySign(edge, scores[i]) : scores[i]);
        return -count
                - Rows.sum(Rows.of(
                                count,
                                i -> (2 * i + 1) * (Normal.logCdf(scores[i]) + Normal.logCdf(-scores[count - 1 - i]))))
                        / count;
    }
}
