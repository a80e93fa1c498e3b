package org.sonde.solver.job;

import java.util.Map;

/**
 * A solver's fingerprint in parts. A change in the program needs new runs. The other parts only read what a run has
 * left.
 *
 * @param program the commands and their files
 * @param success what says that a run has succeeded
 * @param rules by output
 */
public record Digests(String program, String success, Map<String, String> rules) {}
