package org.sonde.gp.internal.selection;

import java.util.List;
import java.util.Map;

/**
 * A model that was tried.
 *
 * @param decisions those of its candidates, by name
 * @param price the sum of their prices
 */
public record Trial(Map<String, List<Double>> decisions, FittedModel model, double logLikelihood, double price) {
    /** The logarithm of its posterior probability, up to a constant. */
    public double score() {
        return logLikelihood - price;
    }

    public Specification specification() {
        return model.specification();
    }
}
