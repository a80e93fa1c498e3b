package org.sonde.study.file;

import java.util.Optional;

/** What one invocation sets in place of the study file's values. */
public record Overrides(Optional<Long> seed, Optional<Integer> budget) {
    public static final Overrides NONE = new Overrides(Optional.empty(), Optional.empty());
}
