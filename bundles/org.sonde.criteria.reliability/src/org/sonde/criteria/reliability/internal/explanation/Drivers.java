package org.sonde.criteria.reliability.internal.explanation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;

/**
 * Which inputs drive an event: those whose normal score changes most when the event holds. Given the event, a score has a mean μ
 * and a variance σ² in place of 0 and 1, and an input's share is proportional to μ² + |σ² − 1|. For a linear limit state that is
 * exactly the importance factor α² of FORM. It also detects inputs that matter at both ends or in a band.
 */
public final class Drivers {
    private Drivers() {}

    private record Shift(Input input, double mean, double variance) {
        double size() {
            return mean * mean + Math.abs(variance - 1);
        }

        String side() {
            if (mean * mean >= Math.max(0, variance - 1) && Math.abs(mean) > 0.25 * Math.sqrt(size())) {
                return mean > 0 ? "high" : "low";
            }
            return variance > 1 ? "high or low" : "middling";
        }
    }

    /** The table for the integral's own event, which is the rarer of the event and its complement. */
    public static Detail table(List<Input> inputs, InputMeasure measure, Integral integral, String event) {
        Points points = integral.points().points();
        double[][] scores = measure.sample().isPresent()
                ? IntStream.range(0, inputs.size())
                        .mapToObj(j -> standardised(
                                Ranks.normalScores(
                                        points.column(j), integral.points().weights()),
                                integral.points()))
                        .toArray(double[][]::new)
                : measure.law().normalScores(points);
        WeightedPoints given = WeightedPoints.normalised(points, integral.terms());
        List<Shift> shifts = IntStream.range(0, inputs.size())
                .mapToObj(j -> moments(inputs.get(j), scores[j], given))
                .sorted(Comparator.comparingDouble(Shift::size).reversed())
                .toList();
        double total = Math.max(
                Double.MIN_NORMAL, shifts.stream().mapToDouble(Shift::size).sum());
        return new Detail(
                "drivers",
                (integral.opposite() ? "Inputs that prevent " : "Inputs that drive ") + event,
                "Each share tells how far that input is from its usual values when this happens.",
                List.of(
                        Detail.Column.of("input", "Input", Detail.Kind.TEXT),
                        Detail.Column.of("share", "Share", Detail.Kind.SHARE),
                        Detail.Column.of("when", "When it is", Detail.Kind.TEXT)),
                shifts.stream()
                        // For an input that hardly matters, "high" or "low" would be sampling noise, so it is left out.
                        .map(shift -> List.<Object>of(
                                shift.input().name(),
                                shift.size() / total,
                                shift.size() > 0.01 * total ? shift.side() : ""))
                        .toList(),
                false);
    }

    private static Shift moments(Input input, double[] scores, WeightedPoints over) {
        double mean = over.integrate(i -> scores[i]);
        return new Shift(input, mean, over.integrate(i -> (scores[i] - mean) * (scores[i] - mean)));
    }

    /** Rescales to mean 0 and variance 1. A finite sample's normal scores have a smaller variance, especially with ties. */
    private static double[] standardised(double[] scores, WeightedPoints over) {
        double mean = over.integrate(i -> scores[i]);
        double sd = Math.sqrt(over.integrate(i -> (scores[i] - mean) * (scores[i] - mean)));
        return Arrays.stream(scores)
                .map(score -> sd > 0 ? (score - mean) / sd : 0)
                .toArray();
    }
}
