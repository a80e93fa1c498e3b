package org.sonde.design.goal;

import java.util.Arrays;
import org.sonde.gp.Prediction;

/** The event that an output passes a threshold, upwards or downwards. */
public record Limit(double threshold, boolean above) {
    /** Stands for certainty, where a standard deviation of 0 would give an infinity or NaN. */
    private static final double CERTAIN = 1e100;

    /** How far a value lies past the threshold: positive if the event holds. */
    public double excess(double value) {
        return above ? value - threshold : threshold - value;
    }

    /** The excess in standard deviations, t. The event has probability Φ(t). */
    public double margin(double mean, double sd) {
        double excess = excess(mean);
        return excess == 0 && sd == 0 ? -CERTAIN : Math.max(-CERTAIN, Math.min(CERTAIN, excess / sd));
    }

    /** The margin at each point. */
    public double[] margins(Prediction prediction) {
        double[] margins = new double[prediction.size()];
        Arrays.setAll(margins, i -> margin(prediction.mean(i), prediction.sd(i)));
        return margins;
    }
}
