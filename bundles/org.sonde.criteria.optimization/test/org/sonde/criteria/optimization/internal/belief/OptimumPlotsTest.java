package org.sonde.criteria.optimization.internal.belief;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.optimization.internal.Study;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;

class OptimumPlotsTest {
    @Test
    void aChoiceGetsABarForEachNameAndStaysOffTheNumericAxes() {
        Input material =
                Input.listed("material", "", new InputKind.Choices(List.of("steel", "alloy", "wood"), Map.of()), false);
        List<Plot> plots = Study.minimising(InputSpace.of(List.of(Input.ranged("x", "", 0, 1, false), material)))
                .budget(12)
                .run(x -> Math.pow(x[0] - 0.4, 2) + (x[1] == 1 ? 1 : 3))
                .belief()
                .plots();
        assertEquals(
                List.of("x", "Chance"),
                List.of(plots.get(0).across(), plots.get(0).up()));
        Plot.Bars bars = (Plot.Bars) plots.get(1).series().get(0);
        assertEquals(material.choices(), bars.names());
        assertArrayEquals(
                new double[] {0, 1, 0},
                bars.values().stream().mapToDouble(Estimate::value).toArray(),
                0.02);
    }
}
