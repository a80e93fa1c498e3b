package org.sonde.gp;

import org.sonde.gp.internal.observation.Dataset;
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
