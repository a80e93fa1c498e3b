package org.sonde.solver.cluster.internal.launch;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** Tells the time and waits. A test passes one that does not really sleep. */
interface Clock extends InstantSource {
    Clock SYSTEM = new Clock() {
        @Override
        public Instant instant() {
            return Instant.now();
        }

        @Override
        public void sleep(Duration time) throws InterruptedException {
            Thread.sleep(time.toMillis());
        }
    };

    void sleep(Duration time) throws InterruptedException;
}
