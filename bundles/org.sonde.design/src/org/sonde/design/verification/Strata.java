package org.sonde.design.verification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.sonde.design.Run;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.event.RandomInputs;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.rare.Integral;

/**
 * Divides the inputs into strata for a check of an event's probability P. All that follows is of the event or of its
 * complement, whichever is rarer. The model only says where to look: each stratum's probability comes from the laws,
 * and its share of failures from the runs.
 */
final class Strata {
    /** Each shell has this many times P. If a whole shell fails, the answer is too small by a factor of 3. */
    private static final double SHELL = 2;

    /** For an event that is too rare to resolve, the runs go as far out as the initial design does. */
    private static final double UNRESOLVED = 1e-5;

    private static final double WIDEST_TAIL = 0.25;

    /** A stratum, with its share of the runs. */
    enum Kind {
        /** Predicted to fail. */
        PAST(0.35),
        /** Of the rest, those nearest to the predicted limit state. */
        NEAR(0.27),
        /** Of the rest, those that the model is least sure of. */
        DOUBTFUL(0.13),
        /** Of the rest, those with an extreme input. A failure mode that no run has met may show there. */
        EXTREME(0.25);

        final double share;

        Kind(double share) {
            this.share = share;
        }
    }

    /** A point, with the probability that it stands for. */
    record Member(double[] point, double weight, double margin, double zScore) {}

    final boolean opposite;

    /** Whether the members are all the values of the inputs. If not, they stand for points around them. */
    final boolean finite;

    /** The relative standard error of the strata's probabilities. */
    final double samplingError;

    /** In the order in which runs are spread over them. */
    final Map<Kind, List<Member>> members = new EnumMap<>(Kind.class);

    /** The points of a sample or of discrete inputs that were run, with their probabilities; in no stratum. */
    final Map<Run, Double> known = new LinkedHashMap<>();

    private final RandomInputs inputs;
    private final Margins margins;
    private final Map<PointKey, Run> runs = new HashMap<>();

    Strata(EventModel model, RandomInputs inputs, List<Run> done, Seed seed) {
        this.inputs = inputs;
        done.forEach(run -> runs.put(PointKey.of(run.inputs()), run));
        Integral integral = inputs.integrate(model, seed.derive("integral"));
        opposite = integral.opposite();
        margins = new Margins(model, inputs, integral);
        List<Member> rest =
                distinct(integral.points(), integral.zScores(), (run, weight) -> known.merge(run, weight, Double::sum));
        finite = inputs.sample().isPresent()
                || 2 * rest.size() < integral.points().size();
        samplingError =
                integral.value() > EventProbability.RESOLUTION ? integral.samplingError() / integral.value() : 0;
        double predicted =
                Math.max(integral.value(), integral.points().integrate(i -> integral.zScores()[i] > 0 ? 1 : 0));
        double shell = SHELL * (predicted > EventProbability.RESOLUTION ? predicted : UNRESOLVED);

        rest.sort(Comparator.comparingDouble(Member::margin).reversed());
        members.put(Kind.PAST, Lists.filter(rest, member -> member.zScore > 0));
        rest.removeIf(member -> member.zScore > 0);
        members.put(Kind.NEAR, takeFirst(rest, shell));
        double nearest = rest.isEmpty() ? Double.NEGATIVE_INFINITY : rest.get(0).margin;
        rest.sort(Comparator.comparingDouble(Member::zScore).reversed());
        members.put(Kind.DOUBTFUL, takeFirst(rest, shell));
        double leastSure = rest.isEmpty() ? Double.NEGATIVE_INFINITY : rest.get(0).zScore;

        WeightedPoints extremes = inputs.extremes(Math.min(WIDEST_TAIL, shell), seed.derive("extremes").stream());
        if (extremes.size() > 0) {
            double[] zScores = model.zScores(inputs.at(extremes.points()));
            Rows.scale(zScores, opposite ? -1 : 1);
            members.put(
                    Kind.EXTREME,
                    Lists.filter(
                            distinct(extremes, zScores, (run, weight) -> {}),
                            member -> member.margin <= nearest && member.zScore <= leastSure));
        }
        members.values().removeIf(List::isEmpty);
    }

    /** Removes members from the start of a list until they have some probability, and returns them. */
    private static List<Member> takeFirst(List<Member> list, double probability) {
        int count = 0;
        for (double sum = 0; count < list.size() && sum < probability; count++) {
            sum += list.get(count).weight;
        }
        List<Member> taken = List.copyOf(list.subList(0, count));
        list.subList(0, count).clear();
        return taken;
    }

    /** Equal points are joined. Those that have been run go to {@code seen}. */
    private List<Member> distinct(WeightedPoints points, double[] zScores, BiConsumer<Run, Double> seen) {
        double[] depths = margins.at(points.points());
        Points there = inputs.at(points.points());
        Map<PointKey, Member> joined = new LinkedHashMap<>();
        for (int i = 0; i < points.size(); i++) {
            double[] point = there.row(i);
            Run run = runs.get(PointKey.of(point));
            if (run != null) {
                seen.accept(run, points.weight(i));
            } else if (points.weight(i) > 0) {
                joined.merge(
                        PointKey.of(point),
                        new Member(point, points.weight(i), depths[i], zScores[i]),
                        (first, second) -> new Member(point, first.weight + second.weight, first.margin, first.zScore));
            }
        }
        return new ArrayList<>(joined.values());
    }
}
