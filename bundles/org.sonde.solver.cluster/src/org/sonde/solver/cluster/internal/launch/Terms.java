package org.sonde.solver.cluster.internal.launch;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What the user has asked of a launcher.
 *
 * @param poll the least time between two polls
 * @param grace how long a job may be unknown, with no exit code
 */
record Terms(int slots, int retries, Duration poll, Duration grace, List<String> options, Optional<String> setup) {}
