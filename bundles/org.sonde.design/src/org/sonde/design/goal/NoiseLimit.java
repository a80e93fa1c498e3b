package org.sonde.design.goal;

import java.util.Optional;
import org.sonde.gp.OutputModel;

/**
 * Says that the error of an answer now comes from an output's noise or from its few digits. More runs then narrow the
 * interval at a known, slow rate, so the engine can tell whether the tolerance is within reach.
 *
 * @param output its name
 * @param allowedError the {@linkplain Estimate#errorBound error bound} that the tolerance allows
 * @param usefulError an error bound that is small enough to stop at, if the tolerance is out of reach
 * @param digits whether it is the digits, and not noise
 */
public record NoiseLimit(String output, double allowedError, double usefulError, boolean digits) {
    /** An interval is usually useful if it is within this many times the tolerance. */
    private static final double USEFUL = 4;

    /**
     * The limit of an output, if its model is more precise than one run.
     *
     * @param value at which the output matters
     * @param sd the model's standard deviation there, in the output's units
     */
    public static Optional<NoiseLimit> of(
            String output, OutputModel model, double value, double sd, double allowedError) {
        double noise = model.noiseAt(value);
        double rounding = model.stepAt(value) / Math.sqrt(12);
        return sd < Math.max(noise, rounding)
                ? Optional.of(new NoiseLimit(output, allowedError, USEFUL * allowedError, rounding > noise))
                : Optional.empty();
    }

    /** This limit, for a goal that finds a larger error useful too. */
    public NoiseLimit accepting(double error) {
        return new NoiseLimit(output, allowedError, Math.max(usefulError, error), digits);
    }
}
