package org.sonde.numerics.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;

/**
 * A law that is fitted to measurements, with the uncertainty that they leave in its parameters. The prior is flat in
 * the location and in the logarithm of the scale. Immutable.
 */
public final class FittedLaw {
    /** In place of a family: an average over the usual families, each weighted by its greatest likelihood. */
    public static final String AUTO = "auto";

    public static final int FEWEST_VALUES = 3;

    private static final List<Family> USUAL =
            List.of(Family.NORMAL, Family.LOGNORMAL, Family.GUMBEL, Family.GUMBEL_MIN, Family.WEIBULL);
    private static final double LEAST_SHARE = 0.02;

    private final double[] data;

    /** The likeliest first. */
    private final List<FamilyFit> fits;

    private final double[] shares;
    private final double from;
    private final double to;
    private final Law likeliest;
    private final Law predictive;

    private FittedLaw(double[] data, List<FamilyFit> fits, double from, double to) {
        this.data = data;
        this.fits = fits;
        this.from = from;
        this.to = to;
        double[] weights = Resampling.weights(
                fits.stream().mapToDouble(fit -> fit.logLikelihood).toArray(), 1);
        Rows.scale(weights, 1 / Arrays.stream(weights).sum());
        shares = weights;
        likeliest = law(fits.get(0), fits.get(0).likeliest);
        ScoreTable table = new ScoreTable(
                data,
                fits.stream().allMatch(fit -> fit.family.logarithmic),
                (x, above) -> IntStream.range(0, weights.length)
                        .mapToDouble(k -> weights[k] * fits.get(k).predictiveTail(x, above))
                        .sum());
        predictive = cut(new Law(table, table::fromScore));
    }

    /** The ids of the families that can be fitted, and {@link #AUTO}. */
    public static List<String> families() {
        return Stream.concat(Stream.of(Family.values()).map(Family::id), Stream.of(AUTO))
                .toList();
    }

    /** Whether a family has only values above 0. */
    public static boolean isPositive(String family) {
        return Stream.of(Family.values()).anyMatch(known -> known.id().equals(family) && known.logarithmic);
    }

    /**
     * Fits a family.
     *
     * @throws IllegalArgumentException if the family cannot take the data
     */
    public static FittedLaw of(String family, double[] values) {
        double[] data = Arrays.stream(values).sorted().toArray();
        if (data.length < FEWEST_VALUES || data[0] == data[data.length - 1]) {
            throw new IllegalArgumentException("the data must have three values or more, and not all the same");
        }
        List<FamilyFit> fits = Stream.of(Family.values())
                .filter(known -> (family.equals(AUTO)
                                ? USUAL.contains(known)
                                : known.id().equals(family))
                        && (data[0] > 0 || !known.logarithmic))
                .map(known -> new FamilyFit(known, data))
                .sorted(Comparator.comparingDouble(fit -> -fit.logLikelihood))
                .toList();
        if (fits.isEmpty()) {
            throw new IllegalArgumentException("the family is unknown, or cannot have the value " + data[0]);
        }
        return new FittedLaw(
                data,
                fits.stream()
                        .filter(fit -> fit.logLikelihood > fits.get(0).logLikelihood + Math.log(LEAST_SHARE))
                        .toList(),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
    }

    /** The same fit, with each of its laws cut afterwards. */
    public FittedLaw truncated(double lower, double upper) {
        return new FittedLaw(data, fits, Math.max(from, lower), Math.min(to, upper));
    }

    private Law law(FamilyFit fit, Distribution distribution) {
        return cut(new Law(distribution, fit.family == Family.GAMMA));
    }

    private Law cut(Law whole) {
        return from > whole.lower() || to < whole.upper() ? whole.truncated(from, to) : whole;
    }

    /** The measurements, in rising order. */
    public double[] data() {
        return data.clone();
    }

    /** The share of each family, by its id, the likeliest first. */
    public Map<String, Double> shares() {
        Map<String, Double> byFamily = new LinkedHashMap<>();
        IntStream.range(0, shares.length)
                .forEach(k -> byFamily.put(fits.get(k).family.id(), shares[k]));
        return byFamily;
    }

    /** The law of greatest likelihood. */
    public Law likeliest() {
        return likeliest;
    }

    /** The law of a further value: the average of the laws that the data allow. */
    public Law predictive() {
        return predictive;
    }

    /** Equally likely laws among those that the data allow, in a random order. */
    public List<Law> draws(int count, RandomStream random) {
        List<Law> laws = new ArrayList<>();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int k = 0; k < shares.length; k++) {
            FamilyFit.Sample sample = fits.get(k).posterior();
            for (int i = 0; i < sample.weights().length; i++) {
                Distribution each = sample.laws().get(i);
                if (Math.min(each.cdf(to), each.survival(from)) > 1e-9) {
                    laws.add(law(fits.get(k), each));
                    weights.add(shares[k] * sample.weights()[i]);
                }
            }
        }
        int[] chosen = Resampling.systematic(weights.build().toArray(), count, random);
        return Arrays.stream(Ranks.rising(random.normals(count)))
                .mapToObj(k -> laws.get(chosen[k]))
                .toList();
    }

    /** Anderson and Darling's statistic A² of the likeliest law, before any cut. It weighs the tails most. */
    public double andersonDarling() {
        Distribution law = fits.get(0).likeliest;
        int count = data.length;
        return -count
                - IntStream.range(0, count)
                                .mapToDouble(i -> (2 * i + 1)
                                        * (Math.log(law.cdf(data[i])) + Math.log(law.survival(data[count - 1 - i]))))
                                .sum()
                        / count;
    }

    /** Whether data from the family would fit this badly less than about once in a hundred times. */
    public boolean isPoor() {
        return !(andersonDarling() < (fits.get(0).family.parameters == 1 ? 1.96 : 1.04));
    }
}
