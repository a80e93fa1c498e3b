package org.sonde.criteria.reliability;

import java.util.function.Function;
import org.sonde.design.goal.Limit;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;

/**
 * One limit of an event, with the model of its output. Both are on the model's scale, which may be warped.
 *
 * @param unit what a score in the output's units is divided by, so that several outputs can be added up
 * @param relevance the probability, at each point, that the other outputs leave the event to this one
 */
public record Boundary(Posterior posterior, Limit limit, double unit, Function<Points, double[]> relevance) {}
