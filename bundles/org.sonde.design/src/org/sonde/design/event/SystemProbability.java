package org.sonde.design.event;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;

/**
 * The probability of an event at each of some points, where its outputs are independent and normal. It conditions on
 * one output at a time, as a binary decision diagram does (Rauzy, 1993). So it is exact also if an output has several
 * limits, or is in several groups.
 */
public final class SystemProbability {
    /** A smaller probability cannot be inverted accurately. */
    private static final double LEAST = 1e-200;

    private static final double FAR = -Normal.quantile(LEAST);

    private final int size;
    private final Map<Threshold, double[]> zScores = new HashMap<>();
    private final Map<Event, Chances> known = new HashMap<>();
    private final Event event;

    /** Each is summed by itself, so that the smaller is accurate. */
    private record Chances(double[] holds, double[] fails) {}

    /** {@code ofLimit} gives, at each point, the z for which a limit is passed with the probability Φ(z). */
    public SystemProbability(Event event, int size, Function<Threshold, double[]> ofLimit) {
        this.event = event;
        this.size = size;
        event.thresholds().forEach(limit -> zScores.put(limit, ofLimit.apply(limit)));
    }

    /** The z for which the event has the probability Φ(z). Far from the limits, it is that of the deciding one. */
    public double[] zScores() {
        double[] deciding = Systems.excess(event, size, this::of);
        if (event.thresholds().size() == 1) {
            return deciding;
        }
        Chances chances = chances(event);
        return Rows.of(size, i -> {
            double smaller = Math.min(chances.holds[i], chances.fails[i]);
            double distance = smaller > LEAST ? -Normal.quantile(smaller) : Math.max(FAR, Math.abs(deciding[i]));
            return smaller == chances.holds[i] ? -distance : distance;
        });
    }

    /** The probability that one limit decides the event, when its output is at that limit (Birnbaum, 1969). */
    public double[] importance(Threshold limit) {
        int level = levels(event, limit.output()).indexOf(limit.limit().threshold());
        Chances below = chances(given(event, limit.output(), level));
        Chances above = chances(given(event, limit.output(), level + 1));
        return Rows.of(
                size,
                i -> Math.abs(
                        below.holds[i] + above.holds[i] < 1
                                ? above.holds[i] - below.holds[i]
                                : above.fails[i] - below.fails[i]));
    }

    private double[] of(Threshold limit) {
        return Objects.requireNonNull(zScores.get(limit));
    }

    private Chances chances(Event of) {
        Chances sums = known.get(of);
        if (sums != null) {
            return sums;
        }
        sums = new Chances(new double[size], new double[size]);
        known.put(of, sums);
        if (of.thresholds().isEmpty()) {
            Arrays.fill(of.all() ? sums.holds : sums.fails, 1);
            return sums;
        }
        int output = of.thresholds().get(0).output();
        for (int cell = 0; cell <= levels(of, output).size(); cell++) {
            double[] from = above(of, output, cell - 1);
            double[] to = above(of, output, cell);
            Chances then = chances(given(of, output, cell));
            for (int i = 0; i < size; i++) {
                double mass = between(to[i], from[i]);
                sums.holds[i] += mass * then.holds[i];
                sums.fails[i] += mass * then.fails[i];
            }
        }
        return sums;
    }

    /** Φ(high) − Φ(low), from the nearer tail. */
    private static double between(double low, double high) {
        return Math.max(0, low + high > 0 ? Normal.cdf(-low) - Normal.cdf(-high) : Normal.cdf(high) - Normal.cdf(low));
    }

    /** The limits on an output, in rising order. They divide its values into cells, which are numbered from 0. */
    private static List<Double> levels(Event of, int output) {
        return of.limitsOn(output).stream()
                .map(Limit::threshold)
                .distinct()
                .sorted()
                .toList();
    }

    /** The z-scores of an output being above one of its levels. The cells at the ends reach to infinity. */
    private double[] above(Event of, int output, int level) {
        List<Double> levels = levels(of, output);
        return of.thresholds().stream()
                .filter(each ->
                        each.output() == output && levels.indexOf(each.limit().threshold()) == level)
                .findFirst()
                .map(each -> each.limit().above() ? of(each) : Rows.map(of(each), z -> -z))
                .orElseGet(() -> Rows.of(size, i -> level < 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY));
    }

    /** What is left of an event once an output is known to lie in one cell. */
    private static Event given(Event of, int output, int cell) {
        List<Double> levels = levels(of, output);
        return of.reduce(
                each -> each.output() == output
                        ? new Event(
                                List.of(),
                                levels.indexOf(each.limit().threshold()) < cell
                                        == each.limit().above())
                        : Event.of(each),
                Event::of);
    }
}
