package org.sonde.gp.internal.observation;

/**
 * What is known of one partial derivative at one run. It is stated as a change along the tangent over some step. So it
 * has the output's unit, and a map of the inputs changes only the step.
 *
 * @param noise the variance of the change
 * @param sign 0 if the change is observed; 1 or −1 if only its sign is known
 */
public record Partial(int run, int coordinate, double step, double change, double noise, int sign) {
    public boolean isObserved() {
        return sign == 0;
    }

    Partial at(int other) {
        return new Partial(other, coordinate, step, change, noise, sign);
    }

    /** The same derivative, with another change and another noise. */
    public Partial with(double other, double variance) {
        return new Partial(run, coordinate, step, other, variance, sign);
    }

    /** Under a map of the output that has this slope at the run. */
    public Partial times(double slope) {
        return new Partial(run, coordinate, step, slope * change, slope * slope * noise, sign);
    }

    /** Under a map of its coordinate that has this slope at the run. */
    public Partial stretched(double slope) {
        return new Partial(run, coordinate, slope * step, change, noise, sign);
    }
}
