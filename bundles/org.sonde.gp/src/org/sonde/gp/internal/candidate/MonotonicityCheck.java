package org.sonde.gp.internal.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.gp.internal.kriging.JointNormal;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Reliance;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * Tests the claims that an output rises or falls with some inputs, on the model that is not told of them. The decision
 * has three numbers for each claim that is dropped: its coordinate, and the indices of two runs that show it to be
 * false. They are the same run if the slope near it shows that.
 */
final class MonotonicityCheck extends NamedCandidate {
    /** A slope is taken over this share of the runs' extent. */
    private static final double STEP = 0.05;
    /** The z-scores that refute a claim: of the mean slope over the runs, and of the worst single one. */
    private static final double OF_THE_MEAN = 2.5;

    private static final double OF_ONE = 6;
    /** A fall below this share of the output's spread is no evidence: a process ripples where the output is level. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final int MOST_PLACES = 60;

    MonotonicityCheck() {
        super("contradictions", Stage.CHECK, 0);
    }

    /** A claim that has been refuted stays dropped. */
    @Override
    public void tryOn(Selection selection) {
        FittedModel model = selection.best().model();
        List<Double> known = selection.best().decisions().getOrDefault(name(), List.of());
        List<Double> decision = new ArrayList<>(known);
        Dataset runs = model.process().runs();
        for (int coordinate : runs.claims().directions().keySet()) {
            model.process().parts().stream()
                    .flatMap(part -> steepest(part, coordinate).stream())
                    .findFirst()
                    .map(point -> (double)
                            Ranks.least(Rows.of(runs.points().rows(), run -> Rows.squaredDistance(run, point))))
                    .ifPresent(run -> decision.addAll(List.of((double) coordinate, run, run)));
        }
        decision.addAll(
                decision.equals(known)
                        ? outOfOrder(runs, Math.sqrt(model.process().system().nextNoise()))
                        : List.of());
        if (!decision.equals(known)) {
            selection.take(selection.fit(selection.best(), this, decision));
        }
    }

    /** The run near which the process goes most surely the wrong way, if that refutes the claim. */
    private static Optional<double[]> steepest(KrigedProcess process, int coordinate) {
        Dataset runs = process.runs();
        Points from = runs.points().select(Ranks.evenly(runs.size(), MOST_PLACES));
        double step =
                STEP * process.system().frame.span(coordinate) * runs.claims().direction(coordinate);
        Points to = Points.of(
                runs.dimension(),
                Lists.map(from.rows(), point -> Rows.with(point, coordinate, point[coordinate] + step)));
        JointNormal joint = process.jointly(Points.concat(List.of(from, to)));
        int count = from.size();
        double[] falls = Rows.of(
                count, i -> joint.marginals().mean(i) - joint.marginals().mean(count + i) - NEGLIGIBLE * runs.spread());
        double[][] covariances = Rows.matrix(count, i -> {
            double[] row = joint.covariances(joint, i);
            Rows.addScaled(row, -1, joint.covariances(joint, count + i));
            return Rows.of(count, k -> row[k] - row[count + k]);
        });
        double least = joint.innovations().negligible();
        double[] scores = Rows.of(count, i -> falls[i] / Math.sqrt(Math.max(least, covariances[i][i])));
        double ofTheMean = Rows.sum(falls) / Math.sqrt(Math.max(least, Rows.sum(count, i -> Rows.sum(covariances[i]))));
        return Optional.of(from.row(Ranks.falling(scores)[0]))
                .filter(any -> ofTheMean > OF_THE_MEAN || Rows.max(scores) > OF_ONE);
    }

    /** The decision for the first two runs that are in the wrong order. It drops each claim in which they differ. */
    private static List<Double> outOfOrder(Dataset runs, double noise) {
        if (runs.claims().directions().isEmpty()) {
            return List.of();
        }
        List<double[]> points = runs.points().rows();
        double margin = OF_ONE * noise + RESOLUTION * runs.spread();
        for (int pair = 0; pair < runs.size() * runs.size(); pair++) {
            int higher = pair / runs.size();
            int lower = pair % runs.size();
            double[] first = points.get(higher);
            double[] second = points.get(lower);
            if (runs.upper(higher) + margin < runs.lower(lower)
                    && !Arrays.equals(first, second)
                    && runs.claims().dominates(first, second)) {
                return Arrays.stream(Ranks.where(first.length, j -> first[j] != second[j]))
                        .boxed()
                        .flatMap(j -> Stream.of(j, higher, lower))
                        .map(Integer::doubleValue)
                        .toList();
            }
        }
        return List.of();
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        Reliance reliance = specification.reliance();
        return specification.with(new Reliance(
                reliance.error(),
                reliance.factor(),
                reliance.dropped(),
                Lists.of(decision.size() / 3, k -> decision.get(3 * k).intValue())));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        return "The runs contradict the direction that is claimed for "
                + named(inputs, chosen.specification().reliance().contradicted()::contains) + ", so it is not used.";
    }
}
