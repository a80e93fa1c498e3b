package org.sonde.design.goal;

import org.sonde.numerics.Points;

/** Candidates for the next run, and how to rank them. With none, the engine fills the space. */
public record Shortlist(Points candidates, Scorer scorer) {}
