package org.sonde.options;

import java.util.List;

/** What goals, criteria, kernels, solver adapters and launchers have in common. */
public interface Contribution {
    /** One line for {@code sonde list}. */
    String summary();

    /** The keys that a study file may give. Checks, help and forms all come from this list. */
    default List<Option<?>> options() {
        return List.of();
    }
}
