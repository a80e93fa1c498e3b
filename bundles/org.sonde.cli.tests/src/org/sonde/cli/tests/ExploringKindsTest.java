package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonde.report.PlotChart;
import org.sonde.report.Review;
import org.sonde.report.RunCloud;
import org.sonde.report.chart.Picture;
import org.sonde.report.chart.Svg;
import org.sonde.report.explore.MarkedPlots;
import org.sonde.report.explore.Profile;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;
import org.sonde.study.run.Knob;
import org.sonde.study.run.QuickWhatIf;
import org.sonde.study.run.Snapshot;

/**
 * Each kind of study that a release has saved can be explored: with choices, levels, curves, pieces, failed runs and
 * questions.
 */
class ExploringKindsTest extends InWorkspace {

    private static void assertDrawn(Picture picture) {
        String svg = Svg.of(picture, 800, 500);
        assertTrue(svg.contains("<text") && !svg.contains("NaN") && !svg.contains("Infinity"), picture.title());
    }

    @ParameterizedTest
    @MethodSource("org.sonde.cli.tests.Fixture#all")
    void eachPictureIsDrawnAndAKnobGivesAnAnswer(Fixture fixture) throws IOException {
        Snapshot whole =
                new Snapshot(StudyFile.read(fixture.restoreIn(workspace), Catalog.installed()), workspace.state());
        for (Snapshot question : whole.each()) {
            Review review = Review.of(question);
            RunCloud cloud = RunCloud.of(review);
            if (cloud.hasPairs()) {
                assertDrawn(cloud.matrix(Set.of(1)));
                assertDrawn(cloud.parallelAxes(Set.of(1)));
            }
            new MarkedPlots(review).with(Set.of(1, 2)).forEach(plot -> assertDrawn(PlotChart.of(plot)));
            if (review.result().estimate().isPresent()) {
                Profile profile = Profile.of(review).orElseThrow();
                for (double share : new double[] {0, 0.3, 1}) {
                    assertDrawn(profile.at(profile.dragged(
                                    profile.start(), 0, profile.extent(0).at(share)))
                            .panels());
                }
            }
            List<Knob> knobs = Knob.of(question.study());
            if (!knobs.isEmpty() && review.result().estimate().isPresent()) {
                Knob knob = knobs.get(knobs.size() - 1);
                assertTrue(
                        new QuickWhatIf(question)
                                .with(Map.of(knob, knob.at(0.1)))
                                .estimate()
                                .isPresent(),
                        knob.label());
            }
        }
    }
}
