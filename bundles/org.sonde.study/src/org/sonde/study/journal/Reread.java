package org.sonde.study.journal;

import org.sonde.design.Run;

/**
 * A run that was read again.
 *
 * @param current false if it keeps a value that earlier rules gave, since its file is gone
 */
public record Reread(Run run, boolean current) {}
