package org.sonde.design.event;

/** What a run that crashes says about an event. */
public enum CrashMeaning {
    /** The event holds there. */
    FAILURE,

    /** It does not. */
    SAFE
}
