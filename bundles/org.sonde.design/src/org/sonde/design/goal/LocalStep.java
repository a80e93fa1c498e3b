package org.sonde.design.goal;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A run that a criterion offers in place of its best candidate, such as a step downhill. The engine decides whether to
 * take it.
 *
 * @param turns the runs for which it is offered
 * @param point is called only on those turns, and gives nothing if no such step is worth a run
 */
public record LocalStep(Turns turns, Supplier<Optional<double[]>> point) {}
