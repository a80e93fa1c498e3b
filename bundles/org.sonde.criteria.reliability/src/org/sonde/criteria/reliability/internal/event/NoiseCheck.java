package org.sonde.criteria.reliability.internal.event;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.sampling.Ranks;

/**
 * A run very near to an earlier one. A model of a few runs can bend to pass through their noise, and is then sure and
 * wrong. It cannot do that for two near runs, so one such run shows whether there is noise.
 */
final class NoiseCheck {
    /**
     * The distance between the two, in normal scores. It is large enough to change a mesh, and small enough for a
     * smooth output to be known.
     */
    private static final double DISTANCE = 0.05;

    private NoiseCheck() {}

    /**
     * Empty if two runs are that near. Without derivatives, it tests a model that has no noise. With them, it tests one
     * that has: they show a noise at once, but their own errors can imitate one. Runs at a floor or a ceiling show no
     * noise, and do not count.
     */
    static List<double[]> next(OutputModel model, JointLaw law, Seed seed) {
        double[] values = model.observations().values();
        List<double[]> runs = law.toStandardNormal(model.observations()
                        .points()
                        .select(Ranks.where(
                                values.length,
                                run -> values[run] > model.range().low()
                                        && values[run] < model.range().high())))
                .rows();
        if (runs.isEmpty()
                || (model.latent().noiseVariance() > 0)
                        == model.knowledge().derivatives().isEmpty()
                || hasNearPair(runs)) {
            return List.of();
        }
        // The latest run is where the criterion has found the output to matter.
        double[] scores = runs.get(runs.size() - 1).clone();
        double[] direction = seed.stream().normals(scores.length);
        Rows.addScaled(scores, DISTANCE / Rows.length(direction), direction);
        return law.fromStandardNormal(Points.of(scores)).rows();
    }

    private static boolean hasNearPair(List<double[]> runs) {
        return IntStream.range(0, runs.size())
                .anyMatch(second -> runs.subList(0, second).stream()
                        .anyMatch(first -> Rows.squaredDistance(first, runs.get(second)) < 4 * DISTANCE * DISTANCE));
    }
}
