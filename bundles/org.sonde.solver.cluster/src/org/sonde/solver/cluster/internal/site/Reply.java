package org.sonde.solver.cluster.internal.site;

/** Whether a command succeeded, and what it printed on both its streams. */
public record Reply(boolean succeeded, String text) {}
