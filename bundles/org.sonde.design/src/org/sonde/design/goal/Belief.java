package org.sonde.design.goal;

/** What a goal knows at one step. A goal's own subtype carries whatever its criteria need. */
public interface Belief {
    Findings findings();
}
