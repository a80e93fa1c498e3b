package org.sonde.design.goal;

import java.util.List;

/**
 * A goal's answer, as data for the terminal, JSON or a report to render.
 *
 * @param precise whether the answer meets the tolerance and the runs bear it out
 * @param warnings whole sentences in plain words
 */
public record Findings(Estimate estimate, boolean precise, List<Figure> figures, List<String> warnings) {
    public Findings {
        figures = List.copyOf(figures);
        warnings = List.copyOf(warnings);
    }
}
