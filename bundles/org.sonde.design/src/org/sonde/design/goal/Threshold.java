package org.sonde.design.goal;

/** A limit on one output, beyond which the design fails, for charts to mark. */
public record Threshold(int output, Limit limit) {}
