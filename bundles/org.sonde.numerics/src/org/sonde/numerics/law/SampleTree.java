package org.sonde.numerics.law;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/**
 * A sample of several inputs as their joint law. A k-d tree halves the sample by each input in turn, and gives each
 * point a box of the unit cube whose volume is its weight. So uniform numbers pick the points with exactly their
 * weights, and a higher number tends to pick a higher value. That is the Knothe–Rosenblatt map with the inputs
 * interleaved, and lets importance sampling seek the sample's tails.
 */
public final class SampleTree {
    private final Points points;
    private final Branch root;

    /**
     * A leaf has a {@code point}, and no branches. Otherwise the low branch has a {@code share} of the weight, and
     * values up to {@code cut}.
     */
    private record Branch(int point, int input, double cut, double share, List<Branch> halves) {}

    public SampleTree(WeightedPoints sample) {
        points = sample.points();
        root = branch(
                sample,
                IntStream.range(0, sample.size())
                        .filter(i -> sample.weight(i) > 0)
                        .toArray(),
                0);
    }

    private Branch branch(WeightedPoints sample, int[] members, int input) {
        if (members.length == 1) {
            return new Branch(members[0], 0, 0, 0, List.of());
        }
        int[] sorted = Arrays.stream(Ranks.rising(Arrays.stream(members)
                        .mapToDouble(i -> points.get(i, input))
                        .toArray()))
                .map(k -> members[k])
                .toArray();
        int[] low = Arrays.copyOf(sorted, sorted.length / 2);
        int[] high = Arrays.copyOfRange(sorted, low.length, sorted.length);
        int next = (input + 1) % points.dimension();
        return new Branch(
                -1,
                input,
                points.get(low[low.length - 1], input),
                Arrays.stream(low).mapToDouble(sample::weight).sum()
                        / Arrays.stream(sorted).mapToDouble(sample::weight).sum(),
                List.of(branch(sample, low, next), branch(sample, high, next)));
    }

    /** The point whose box holds some independent normal scores. */
    double[] pointAt(double[] scores) {
        double[] shares = Arrays.stream(scores).map(Normal::cdf).toArray();
        Branch at = root;
        while (at.point < 0) {
            double share = shares[at.input];
            boolean low = share < at.share || at.share == 1;
            shares[at.input] = low ? share / at.share : (share - at.share) / (1 - at.share);
            at = at.halves.get(low ? 0 : 1);
        }
        return points.row(at.point);
    }

    /** The normal scores of the centre of the box into which a point falls. */
    double[] scoresOf(double[] point) {
        double[] from = new double[point.length];
        double[] width = new double[point.length];
        Arrays.fill(width, 1);
        for (Branch at = root; at.point < 0; ) {
            boolean low = point[at.input] <= at.cut;
            from[at.input] += low ? 0 : at.share * width[at.input];
            width[at.input] *= low ? at.share : 1 - at.share;
            at = at.halves.get(low ? 0 : 1);
        }
        return IntStream.range(0, point.length)
                .mapToDouble(j -> Math.max(
                        -Law.LARGEST_SCORE,
                        Math.min(Law.LARGEST_SCORE, Normal.quantile(Math.min(1, from[j] + 0.5 * width[j])))))
                .toArray();
    }
}
