package org.sonde.study.journal;

import org.sonde.study.file.Overrides;

/**
 * What the records after this one were made under.
 *
 * @param solver the solver's fingerprint
 * @param question the study's digest: steps made for another question or seed say nothing about this one
 * @param seed the seed in force, from the study file or from the overrides
 */
public record Terms(String solver, String question, long seed, Overrides overrides) {}
