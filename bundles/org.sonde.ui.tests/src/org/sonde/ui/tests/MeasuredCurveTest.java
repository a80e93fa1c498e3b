package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.widgets.ChartCanvas;

class MeasuredCurveTest extends InWizard {
    @Test
    void aCurveIsClickedAndFittedToItsMeasurements() throws Exception {
        write("test.csv", "t,T\n0,0.02\n1,2.48\n2,5.01\n3,7.49\n");
        Screen wizard = toTrialPage(
                        "awk '{ print \"t,T\"; for (t = 0; t <= 3; t++) printf \"%d,%.8f\\n\", t, $3 * t }' deck.txt")
                .press(BACK)
                .choose(KIND, "Range to choose in")
                .type("Range", "1, 4")
                .press(NEXT);
        wizard.click("Run the solver once")
                .shows("solver succeeded")
                .clickAfter("Content", "3,")
                .choose("Take", "Whole column, as a curve");
        wizard.type("Name", "T")
                .click("Make output")
                .shows("T = 4 points")
                .press(NEXT)
                .shows("each output is a curve");
        wizard.choose("Find", "Parameters from measurements").shows("Choose the table");
        wizard.type("Measurements", "test.csv")
                .type("Error of T", "0.05")
                .shows("from at most")
                .press("Finish");
        editor().shows("Finished: ");
        assertTrue(Files.readString(study("my-study")).contains("error: {T: 0.05}"));
        view(Ids.SLICE_VIEW).shows("The Charts view has the curves");
        view(Ids.LEAVE_ONE_OUT_VIEW).shows("The Charts view has the curves");
        ChartCanvas chart = view(Ids.CHARTS_VIEW).canvas("Chart");
        Screen.until(() -> chart.chart().isPresent(), () -> "a chart");
        double[] sample = sonde("posterior", study("my-study"), "-n", 200)
                .lines()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        // By least squares the slope is 34.97 / 14, with a standard error of 0.05 / sqrt(14).
        assertEquals(34.97 / 14, DoubleStream.of(sample).average().orElseThrow(), 0.01);
    }
}
