package org.sonde.design.goal;

import org.sonde.gp.OutputModel;
import org.sonde.gp.Prediction;
import org.sonde.numerics.dense.Rows;

/** The event that an output is above a threshold, or below it. The threshold defines the limit state. */
public record Limit(double threshold, boolean above) {
    /** The z-score of a certain outcome. It replaces the infinity or NaN that a standard deviation of 0 would give. */
    private static final double CERTAIN = 1e100;

    /** How far a value lies past the threshold: positive if the event holds. */
    public double excess(double value) {
        return above ? value - threshold : threshold - value;
    }

    /** The excess in standard deviations, z. The event has probability Φ(z), and |z| is the function U of AK-MCS. */
    public double zScore(double mean, double sd) {
        double excess = excess(mean);
        return excess == 0 && sd == 0 ? -CERTAIN : Math.max(-CERTAIN, Math.min(CERTAIN, excess / sd));
    }

    /** The z-score at each point. */
    public double[] zScores(Prediction prediction) {
        double[] scores = Rows.of(prediction.size(), i -> zScore(prediction.mean(i), prediction.sd(i)));
        return scores;
    }

    /** This limit on the latent scale of a model. */
    public Limit onLatentScale(OutputModel model) {
        return new Limit(model.toLatent(threshold), above);
    }

    /**
     * The excess in standard deviations.
     *
     * @deprecated use {@link #zScore}
     */
    @Deprecated
    public double margin(double mean, double sd) {
        return zScore(mean, sd);
    }

    /**
     * The same at each point.
     *
     * @deprecated use {@link #zScores}
     */
    @Deprecated
    public double[] margins(Prediction prediction) {
        return zScores(prediction);
    }
}
