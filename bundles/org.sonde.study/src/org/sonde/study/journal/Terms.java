package org.sonde.study.journal;

import org.sonde.study.file.Overrides;

/**
 * The solver, question and seed with which the following records were made.
 *
 * @param solver the solver's fingerprint
 * @param question the study's digest: steps made for another question or seed say nothing about this one
 * @param seed the seed in use, from the study file or from the overrides
 */
public record Terms(String solver, String question, long seed, Overrides overrides) {}
