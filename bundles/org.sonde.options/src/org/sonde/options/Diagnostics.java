package org.sonde.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Gathers the mistakes in independent parts of an input, so that the user sees them all at once. */
public final class Diagnostics {
    private final List<Diagnostic> found = new ArrayList<>();

    /** What {@code reading} returns, or nothing if it refused its input. */
    public <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (BadInputException refusal) {
            add(refusal);
            return Optional.empty();
        }
    }

    public void add(BadInputException refusal) {
        found.addAll(refusal.diagnostics());
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(found.stream().distinct().toList());
        }
    }
}
