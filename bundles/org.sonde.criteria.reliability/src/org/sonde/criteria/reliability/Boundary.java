package org.sonde.criteria.reliability;

import java.util.function.Function;
import org.sonde.design.goal.Limit;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;

/**
 * One limit state of an event: a limit, with the model of its output. Both are on the latent scale.
 *
 * @param unit what a score in the output's units is divided by, so that several outputs can be added up
 * @param relevance the probability, at each point, that the other outputs are such that this output decides the event
 */
public record Boundary(Posterior posterior, Limit limit, double unit, Function<Points, double[]> relevance) {}
