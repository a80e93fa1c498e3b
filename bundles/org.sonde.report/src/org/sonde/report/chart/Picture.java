package org.sonde.report.chart;

import java.util.List;

/** Anything that can be drawn on a {@link Surface}. */
public interface Picture {
    String title();

    Drawing paint(Surface surface, double width, double height);

    /** Where things were drawn, for the mouse. */
    record Drawing(List<Spot> spots, List<Plane> planes) {
        public static final Drawing EMPTY = new Drawing(List.of(), List.of());
    }
}
