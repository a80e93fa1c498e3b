package org.sonde.solver.cluster.internal.launch;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A clock that moves only when someone sleeps, and then runs the events that are due. */
final class FakeClock implements Clock {
    private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
    private static final double LONGEST_TEST_SECONDS = 7200;

    private final NavigableMap<Double, Event> events = new TreeMap<>();
    private Instant now = START;

    /** Something that happens on the cluster. */
    interface Event {
        void happen() throws IOException;
    }

    /** Plans an event, at a time since the start. */
    void at(double seconds, Event event) {
        events.put(seconds, event);
    }

    /** The time since the start. */
    double seconds() {
        return Duration.between(START, now).toMillis() / 1000.0;
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public void sleep(Duration time) {
        now = now.plus(time);
        assertTrue(seconds() < LONGEST_TEST_SECONDS, "The launcher waits for ever");
        try {
            while (!events.isEmpty() && events.firstKey() <= seconds()) {
                events.pollFirstEntry().getValue().happen();
            }
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
