package org.sonde.criteria.reliability.internal.probability;

import java.util.Optional;
import java.util.stream.Collectors;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.event.CrashMeaning;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Threshold;
import org.sonde.options.text.Decimals;

/** An event with words in place of signs, such as "level is above 57.5 m, or speed is above 3 m/s". */
final class EventWords {
    private EventWords() {}

    static String of(Event event, Variables variables) {
        return event.thresholds().stream()
                .map(each -> {
                    Output output = variables.outputs().get(each.output());
                    return output.name()
                            + (each.limit().above() ? " is above " : " is below ")
                            + each.formula()
                                    .map(Threshold.Formula::text)
                                    .orElseGet(() ->
                                            (Decimals.exact(each.limit().threshold()) + " " + output.unit()).strip());
                })
                .collect(Collectors.joining(event.all() ? ", and also " : ", or "));
    }

    /** A sentence, after a space, if crashes have a meaning. */
    static String of(Optional<CrashMeaning> crashes) {
        return crashes.map(meaning -> " A crash of the solver counts as "
                        + (meaning == CrashMeaning.FAILURE ? "a failure." : "safe."))
                .orElse("");
    }
}
