package org.sonde.study.run;

import java.util.List;
import java.util.Optional;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Estimate;

/** The key {@code data-interval} of a result: what other measurements, or another sample, would have given. */
public final class DataInterval {
    private DataInterval() {}

    /** Its value is the middle of the range. */
    public static Optional<Estimate> in(Result result) {
        return result.keys().get("data-interval") instanceof List<?> ends
                        && ends.get(0) instanceof Double low
                        && ends.get(1) instanceof Double high
                ? Optional.of(new Estimate(0.5 * (low + high), low, high))
                : Optional.empty();
    }
}
