package org.sonde.design.goal;

import java.util.List;
import java.util.Optional;

/**
 * A goal's answer, as data for the terminal, JSON or a report to render.
 *
 * @param estimate empty if the runs give none yet, and a warning should then say why
 * @param precise whether the answer meets the tolerance and the runs support it
 * @param warnings whole sentences in plain words
 */
public record Findings(Optional<Estimate> estimate, boolean precise, List<Figure> figures, List<String> warnings) {
    public Findings {
        figures = List.copyOf(figures);
        warnings = List.copyOf(warnings);
    }

    public Findings(Estimate estimate, boolean precise, List<Figure> figures, List<String> warnings) {
        this(Optional.of(estimate), precise, figures, warnings);
    }
}
