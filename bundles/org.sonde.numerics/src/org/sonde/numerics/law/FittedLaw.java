package org.sonde.numerics.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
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

    private final RecordFit fit;

    /** The length of a record of peaks, if the law is that of the greatest in one period; otherwise 0. */
    private final double periods;

    private final double from;
    private final double to;

    /** The law is that of the greatest of so many values. A negative number stands for the least. */
    private final double extremeOf;

    private final Law likeliest;
    private final Lazy<List<Member>> posterior = new Lazy<>(this::members);
    private final Lazy<Law> predictive = new Lazy<>(this::average);

    private record Member(FamilyFit family, Law law, double weight) {}

    private FittedLaw(RecordFit fit, double periods, double from, double to, double extremeOf) {
        this.fit = fit;
        this.periods = periods;
        this.from = from;
        this.to = to;
        this.extremeOf = extremeOf;
        likeliest = asked(fit.likeliest(periods));
    }

    private FittedLaw(RecordFit fit, double periods) {
        this(fit, periods, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1);
    }

    /** The ids of the families that can be fitted, and {@link #AUTO}. */
    public static List<String> families() {
        return Stream.concat(Stream.of(Family.values()).map(Family::id), Stream.of(AUTO))
                .toList();
    }

    /** Whether a family has no values below 0. Zeros in its data get a mass of their own. */
    public static boolean isPositive(String family) {
        return Stream.of(Family.values())
                .anyMatch(known -> known.id().equals(family) && known.logarithmic && known != Family.PARETO);
    }

    /**
     * Fits a family to plain values.
     *
     * @throws IllegalArgumentException if the family cannot take the data
     */
    public static FittedLaw of(String family, double[] values) {
        return of(
                family,
                new DataRecord(
                        values, new double[0], new double[0], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    /** The same for any record. The law also covers the values outside the recorded range. */
    public static FittedLaw of(String family, DataRecord data) {
        return new FittedLaw(RecordFit.of(family, data), 0);
    }

    /**
     * Fits the generalised Pareto law to the entries above a threshold.
     *
     * @param periods the length of the record, for the law of the greatest peak in one period; 0 for that of one peak
     */
    public static FittedLaw ofPeaks(DataRecord data, double threshold, double periods) {
        return new FittedLaw(RecordFit.ofPeaks(data, threshold), periods);
    }

    /**
     * The same fit, with each of its laws cut afterwards. The cut comes before {@link #greatestOf} and
     * {@link #leastOf}.
     */
    public FittedLaw truncated(double lower, double upper) {
        return new FittedLaw(fit, periods, Math.max(from, lower), Math.min(to, upper), extremeOf);
    }

    /** The law of the greatest of some values, which share the unknown parameters. It replaces any other extreme. */
    public FittedLaw greatestOf(double count) {
        return new FittedLaw(fit, periods, from, to, count);
    }

    /** The same for the least. */
    public FittedLaw leastOf(double count) {
        return new FittedLaw(fit, periods, from, to, -count);
    }

    /** The law of one value or one peak, before any extreme is taken. It is this law itself if none is. */
    public FittedLaw single() {
        if (periods > 0) {
            return new FittedLaw(fit, 0);
        }
        return extremeOf == 1 ? this : greatestOf(1);
    }

    private Law asked(Law whole) {
        Law cut = from > whole.lower() || to < whole.upper() ? whole.truncated(from, to) : whole;
        return extremeOf > 0 ? cut.greatestOf(extremeOf) : cut.leastOf(-extremeOf);
    }

    /** The measurements and their bounds, in rising order. */
    public double[] data() {
        return fit.data.all();
    }

    /** The measurements, with how they were gathered. */
    public DataRecord gathered() {
        return fit.data;
    }

    /** How many zeros in the data have a mass of their own, under a positive law. */
    public int zeros() {
        return fit.zeros;
    }

    /** The share of each family, by its id, the likeliest first. */
    public Map<String, Double> shares() {
        Map<String, Double> byFamily = new LinkedHashMap<>();
        IntStream.range(0, fit.shares.length)
                .forEach(k -> byFamily.put(fit.fits.get(k).family.id(), fit.shares[k]));
        return byFamily;
    }

    /** The likeliest parameters of the likeliest family, by their keys in a study file. */
    public Map<String, Double> parameters() {
        return fit.parameters(periods);
    }

    /** The law of greatest likelihood. */
    public Law likeliest() {
        return likeliest;
    }

    /** The law of a further value: the average of the laws that the data allow. */
    public Law predictive() {
        return predictive.get();
    }

    /** Laws with next to no probability between the cuts are left out. */
    private List<Member> members() {
        List<Member> members = new ArrayList<>();
        for (int k = 0; k < fit.shares.length; k++) {
            FamilyFit family = fit.fits.get(k);
            List<Law> laws = fit.posterior(family, periods);
            for (int i = 0; i < laws.size(); i++) {
                if (Math.min(laws.get(i).cdf(to), laws.get(i).survival(Math.nextDown(from))) > 1e-9) {
                    members.add(new Member(
                            family,
                            asked(laws.get(i)),
                            fit.shares[k] * family.posterior().weights()[i]));
                }
            }
        }
        double total = Rows.sum(Rows.of(members, Member::weight));
        return Lists.map(members, each -> new Member(each.family, each.law, each.weight / total));
    }

    private Law average() {
        double lower = Math.max(from, fit.floor(periods));
        double zero =
                likeliest.atom(0) > 0 ? Rows.sum(Rows.of(posterior.get(), each -> each.weight * each.law.atom(0))) : 0;
        boolean plain =
                fit.isPlain() && extremeOf == 1 && lower == fit.floor(periods) && to == Double.POSITIVE_INFINITY;
        Law rest = ScoreTable.law(lower, to, q -> likeliest.upperQuantile(q * (1 - likeliest.atom(0))), (x, above) -> {
            double sum = above ? 0 : -zero;
            for (int k = 0; plain && k < fit.shares.length; k++) {
                sum += fit.fits.get(k).isGaussian()
                        ? fit.shares[k] * fit.fits.get(k).studentTail(x, above)
                        : 0;
            }
            for (Member each : posterior.get()) {
                sum += plain && each.family.isGaussian()
                        ? 0
                        : each.weight * (above ? each.law.survival(x) : each.law.cdf(x));
            }
            return sum / (1 - zero);
        });
        return zero > 0 ? new Law(new WithZeros(zero, rest), false) : rest;
    }

    /** Equally likely laws among those that the data allow, in a random order. */
    public List<Law> draws(int count, RandomStream random) {
        int[] chosen = Resampling.systematic(Rows.of(posterior.get(), Member::weight), count, random);
        return Arrays.stream(Ranks.rising(random.normals(count)))
                .mapToObj(k -> posterior.get().get(chosen[k]).law)
                .toList();
    }

    /**
     * Anderson and Darling's statistic A² of the likeliest law, within the recorded range. It weighs the tails most.
     */
    public double andersonDarling() {
        return fit.andersonDarling();
    }

    /** Whether data from the family would fit this badly less than about once in a hundred times. */
    public boolean isPoor() {
        return !(andersonDarling() < (fit.fits.get(0).family.hasScale ? 1.04 : 1.96));
    }
}
