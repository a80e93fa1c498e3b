package org.sonde.gp;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.observation.Claims;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Partial;
import org.sonde.numerics.Points;

/** An output's values at some points, each with a known noise variance of its own, usually 0. */
public final class Observations {
    final Dataset runs;

    public Observations(Points points, double[] values) {
        this(points, values, new double[values.length]);
    }

    public Observations(Points points, double[] values, double[] noiseVariances) {
        if (values.length != points.size() || noiseVariances.length != values.length) {
            throw new IllegalArgumentException("Each point needs one value and one noise variance");
        }
        runs = Dataset.of(points, values.clone()).withMoreNoise(run -> noiseVariances[run]);
    }

    Observations(Dataset runs) {
        this.runs = runs;
    }

    public int size() {
        return runs.size();
    }

    /**
     * With the output's derivatives at every point, by some of the coordinates. A model tests them against the values.
     *
     * @param derivatives by coordinate, one for each point
     */
    public Observations withDerivatives(Map<Integer, double[]> derivatives) {
        if (derivatives.isEmpty() || size() == 0) {
            return this;
        }
        Frame frame = new Frame(points());
        Map<Integer, double[]> sorted = new TreeMap<>(derivatives);
        return new Observations(runs.with(IntStream.range(0, size())
                .boxed()
                .flatMap(run -> sorted.entrySet().stream().map(each -> {
                    double step = frame.span(each.getKey());
                    return new Partial(run, each.getKey(), step, step * each.getValue()[run], 0, 0);
                }))
                .toList()));
    }

    /**
     * Of an output that never falls with a coordinate, or else never rises. A model tests that claim against the runs.
     */
    public Observations monotone(int coordinate, boolean rises) {
        return new Observations(runs.with(runs.claims().with(coordinate, rises ? 1 : -1)));
    }

    /**
     * Of an output that scatters at fixed inputs, by an amount that may vary with them. See {@link
     * OutputModel#scatter}.
     */
    public Observations random() {
        return new Observations(runs.with(new Claims(runs.claims().directions(), true)));
    }

    public Points points() {
        return runs.points();
    }

    public double[] values() {
        return runs.values().clone();
    }

    public double noiseVariance(int index) {
        return runs.noise()[index];
    }

    /** The greatest value minus the least. */
    public double spread() {
        return runs.spread();
    }

    /** Whether several runs all gave one value, which says nothing about how much the output can vary. */
    public boolean isFlat() {
        return runs.isFlat();
    }

    /** {@code count} of the observations, evenly spaced in their order. The count must not exceed the size. */
    public Observations thinnedTo(int count) {
        return new Observations(runs.thinnedTo(count));
    }
}
