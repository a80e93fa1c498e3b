package org.sonde.design.question;

import org.sonde.design.goal.Goal;

/** A goal that chooses the inputs that have no law. Its answer is the {@link Belief#focus} of its belief. */
public interface DesignGoal extends Goal {
    /** False if it gives several designs, as a front does. */
    default boolean hasOneDesign() {
        return true;
    }

    /** The standard deviation of each input around a design. It is 0 for those that do not scatter. */
    default double[] scatter(double[] design) {
        return new double[design.length];
    }
}
