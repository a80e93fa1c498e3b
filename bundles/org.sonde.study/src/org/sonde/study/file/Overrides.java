package org.sonde.study.file;

import java.util.Optional;

/** Values from the command line that replace those of the study file. */
public record Overrides(Optional<Long> seed, Optional<Integer> budget) {
    public static final Overrides NONE = new Overrides(Optional.empty(), Optional.empty());
}
