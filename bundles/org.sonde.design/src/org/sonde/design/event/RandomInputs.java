package org.sonde.design.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.rare.ImportanceSampler;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/**
 * The solver's inputs as a function of independent standard normal variables.
 *
 * @param axes the indices of the variables that the outputs can depend on
 * @param sample if present, it stands for the laws
 */
public record RandomInputs(
        int dimension, int[] axes, UnaryOperator<Points> fromNormals, Optional<WeightedPoints> sample) {
    private static final int EXTREME_POINTS = 4096;

    public static RandomInputs of(InputSpace space) {
        InputMeasure measure = InputMeasure.of(space);
        return new RandomInputs(
                space.dimension(),
                Ranks.where(space.dimension(), j -> space.inputs().get(j).reachesOutputs()),
                measure.law()::fromStandardNormal,
                measure.sample());
    }

    /** The solver's inputs at points that another method here has given. */
    public Points at(Points own) {
        return sample.isPresent() ? own : fromNormals.apply(own);
    }

    /** The event's probability, on points in and around it: normal variables, or points of the sample. */
    public Integral integrate(EventModel model, Seed seed) {

        return sample.isPresent()
                ? Integral.over(sample.get(), model.screenedZScores(sample.get().points()))
                        .onRarerSide()
                : new ImportanceSampler(
                                dimension,
                                normals -> normals,
                                normals -> model.screenedZScores(at(normals)),
                                normals -> model.roughZScores(at(normals)),
                                seed)
                        .first();
    }

    /**
     * An integration rule for the points at which some variable lies in one of its two tails, each of probability
     * {@code tail}. They are in the order of those tails. A point in several tails has its weight divided among them
     * (Owen, Maximov and Chertkov, 2019).
     */
    public WeightedPoints extremes(double tail, RandomStream random) {
        double edge = -Normal.quantile(tail);
        List<double[]> points = new ArrayList<>();
        double[] weights = new double[sample.isPresent() || axes.length == 0 ? 0 : EXTREME_POINTS];
        for (int i = 0; i < weights.length; i++) {
            int side = i * 2 * axes.length / weights.length;
            double[] point = random.normals(dimension);
            point[axes[side / 2]] = (side % 2 == 0 ? -1 : 1) * Normal.quantile(tail * random.uniform());
            long tails =
                    Arrays.stream(axes).filter(j -> Math.abs(point[j]) >= edge).count();
            weights[i] = 2 * axes.length * tail / weights.length / Math.max(1, tails);
            points.add(point);
        }
        return new WeightedPoints(Points.of(dimension, points), weights);
    }
}
