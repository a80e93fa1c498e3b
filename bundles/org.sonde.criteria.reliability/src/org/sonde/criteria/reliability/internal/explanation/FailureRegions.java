package org.sonde.criteria.reliability.internal.explanation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.KMeans;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;

/**
 * The regions of a failure domain, each represented by its design point, or most likely point: a local minimum of the
 * distance from the origin in normal scores (Hasofer and Lind, 1974).
 */
final class FailureRegions {
    private static final int FAILING_POINTS = 2000;
    private static final int STARTS = 16;
    private static final int MOST_REGIONS = 8;

    /** Two points less than 25° apart, seen from the origin, belong to one region. */
    private static final double SAME_REGION = Math.cos(Math.toRadians(25));

    private static final double LEAST_SHARE = 0.005;

    private final List<Region> regions;

    private record Region(double share, double distance, double[] inputs) {}

    private FailureRegions(List<Region> regions) {
        this.regions = regions;
    }

    /** Searches from each cluster of failing points. Each point goes to the region nearest in direction. */
    static FailureRegions find(JointLaw law, EventModel model, Integral integral, Seed seed) {
        Points failing = law.toStandardNormal(integral.points()
                .points()
                .select(Resampling.systematic(integral.terms(), FAILING_POINTS, seed.derive("failing").stream())));
        Points centres =
                KMeans.centres(failing, STARTS, seed.derive("starts").stream()).points();
        double[] zScores = model.roughZScores(law.fromStandardNormal(failing));
        List<double[]> found = IntStream.range(0, centres.size())
                .mapToObj(k -> failing.row(KMeans.nearest(failing, centres.row(k))))
                .flatMap(start -> new DesignPointSearch(law, model)
                                .from(start)
                                .filter(end -> !isApart(law, model, start, end))
                                .or(() -> nearestSampled(failing, zScores, start))
                                .stream())
                .sorted(Comparator.comparingDouble(Rows::length))
                .toList();
        List<double[]> distinct = Points.apart(
                found.stream(), (first, second) -> 1 - cosine(first, second), 1 - SAME_REGION, MOST_REGIONS);
        double[] shares = new double[distinct.size()];
        for (double[] point : distinct.isEmpty() ? distinct : failing.rows()) {
            shares[Ranks.least(Rows.of(distinct, centre -> -cosine(point, centre)))]++;
        }
        return new FailureRegions(IntStream.range(0, shares.length)
                .mapToObj(k -> new Region(
                        shares[k] / failing.size(),
                        Rows.length(distinct.get(k)),
                        law.fromStandardNormal(Points.of(distinct.get(k))).row(0)))
                .filter(region -> region.share() >= LEAST_SHARE)
                .sorted(Comparator.comparingDouble(Region::share).reversed())
                .toList());
    }

    /** Whether a search has left its region: it has turned by more than 60°, and crossed the safe domain. */
    private static boolean isApart(JointLaw law, EventModel model, double[] start, double[] end) {
        double[] zScores = model.zScores(law.fromStandardNormal(Points.of(start, Rows.between(start, end, 0.5))));
        return cosine(start, end) < 0.5 && zScores[0] > 0 && zScores[1] < 0;
    }

    /**
     * Used if the model is too rough for a search: the sampled point in that direction, nearest the origin, at which
     * the mean fails.
     */
    private static Optional<double[]> nearestSampled(Points failing, double[] zScores, double[] direction) {
        return IntStream.range(0, failing.size())
                .filter(i -> zScores[i] > 0)
                .mapToObj(failing::row)
                .filter(point -> cosine(point, direction) >= SAME_REGION)
                .min(Comparator.comparingDouble(Rows::length));
    }

    /** The design point of the region with the greatest share. */
    Optional<double[]> likeliest() {
        return regions.stream().findFirst().map(region -> region.inputs().clone());
    }

    /**
     * Stands for the design point where none can be searched for: of an integral's points at which the mean makes its
     * event hold, the one nearest to the medians, in normal scores.
     */
    static Optional<double[]> nearestIn(InputMeasure measure, Integral integral) {
        double[][] scores = Drivers.scores(measure, integral);
        return IntStream.range(0, integral.points().size())
                .filter(i -> integral.zScores()[i] > 0)
                .boxed()
                .min(Comparator.comparingDouble(i -> Arrays.stream(scores)
                        .mapToDouble(column -> column[i] * column[i])
                        .sum()))
                .map(integral.points().points()::row);
    }

    /** The table of design points; empty if none was found. */
    Optional<Detail> table(List<Input> inputs, String event) {
        Detail table = DetailBuilder.of(regions)
                .number("region", "Region", region -> regions.indexOf(region) + 1)
                .share("share", "Share of the probability", Region::share)
                .number("distance", "Distance, in standard deviations", Region::distance)
                .inputs(inputs, Ranks.where(inputs.size(), j -> true), Detail.Kind.NUMBER, Region::inputs)
                .sideways(
                        "regions",
                        "Most likely points with " + event,
                        "Each region's design point: the point on the predicted limit state that is nearest to the medians, in normal scores.");
        return Optional.of(table).filter(any -> !regions.isEmpty());
    }

    private static double cosine(double[] first, double[] second) {
        double lengths = Rows.length(first) * Rows.length(second);
        return lengths > 0 ? Rows.dot(first, second) / lengths : 1;
    }
}
