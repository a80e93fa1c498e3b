package org.sonde.gp.uncertainty;

import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

/** Draws from a posterior at some points, which can be conditioned on runs at those points without drawing again. */
public final class SamplePaths {
    private final JointPrediction prediction;
    private final double[][] paths;
    private final double noiseVariance;
    private final Seed seed;

    /**
     * The paths as they would be after some runs: path + Σ zₖ updateₖ, for standard normal zₖ that stand for the runs'
     * results (Chevalier, Emery and Ginsbourger, 2015).
     *
     * @param paths one row per path, as if every run had returned its mean
     * @param updates one row per run
     */
    public record Conditioned(double[][] paths, double[][] updates) {}

    public SamplePaths(Posterior posterior, Points points, int count, Seed seed) {
        this.seed = seed;
        prediction = posterior.predictJointly(points);
        paths = prediction.samplePaths(count, seed.derive("paths").stream());
        noiseVariance = posterior.prior().parameters().noiseVariance();
    }

    /** Conditions on runs at the points with these indices. */
    public Conditioned after(int... runs) {
        double[][] updates = prediction.updatesFrom(prediction, runs);
        double[][] conditioned = Rows.matrix(paths, double[]::clone);
        for (int k = 0; k < runs.length; k++) {
            // The update at the run itself is s² / √(s² + τ²), from which the standard deviation of its result follows.
            double own = updates[k][runs[k]];
            double deviation = 0.5 * (own + Math.sqrt(own * own + 4 * noiseVariance));
            RandomStream noise = seed.derive(k).stream();
            for (int i = 0; own > 0 && i < conditioned.length; i++) {
                double residual =
                        conditioned[i][runs[k]] + Math.sqrt(noiseVariance) * noise.normal() - prediction.mean(runs[k]);
                Rows.addScaled(conditioned[i], -residual / deviation, updates[k]);
            }
        }
        return new Conditioned(conditioned, updates);
    }
}
