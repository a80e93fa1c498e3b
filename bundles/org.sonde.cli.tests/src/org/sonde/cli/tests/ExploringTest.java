package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.engine.Step;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Verdict;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.BadInputException;
import org.sonde.report.Review;
import org.sonde.report.RunCloud;
import org.sonde.report.RunStory;
import org.sonde.report.chart.Chart;
import org.sonde.report.explore.Profile;
import org.sonde.report.explore.QuestionRow;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.NamedTable;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.StudyFile;
import org.sonde.study.run.Knob;
import org.sonde.study.run.Progress;
import org.sonde.study.run.QuestionEdits;
import org.sonde.study.run.QuickWhatIf;
import org.sonde.study.run.Runner;
import org.sonde.study.run.Snapshot;
import org.sonde.study.table.TablePreview;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;

/** What the views that explore a study show, without a window. */
class ExploringTest extends InWorkspace {
    private static final String STUDY = """
        inputs: [{name: x, law: normal, mean: 0, sd: 1}, {name: z, law: normal, mean: 0, sd: 1}]
        outputs: [{name: y}]
        solver: {type: formula, formulas: {y: x + z / 2}}
        goal: {type: failure-probability, output: y, above: 2.5, accept: 0.02}
        """;

    private Snapshot run(String study) {
        Answer.of(workspace, study);
        return new Snapshot(
                StudyFile.read(workspace.folder().resolve("my.study.yaml"), Catalog.installed()), workspace.state());
    }

    private static double tail(double limit, double variance) {
        return NormalDistribution.of(0, Math.sqrt(variance)).survivalProbability(limit);
    }

    @Test
    void aProfileHasTheTruthInItsBandAndIsGreyFarFromTheRuns() {
        Profile profile = Profile.of(Review.of(run(STUDY))).orElseThrow();
        assertArrayEquals(new double[] {2, 1}, profile.start(), 0.02);
        Profile.Slices slices = profile.at(new double[] {0.5, -1});
        Chart.Band band = (Chart.Band) slices.panels().layers().get(0).get(0).get(1);
        for (int i = 0; i < band.x().length; i++) {
            assertEquals(
                    band.x()[i] - 0.5,
                    (band.lower()[i] + band.upper()[i]) / 2,
                    1e-6 + band.upper()[i] - band.lower()[i]);
        }
        assertTrue(slices.supported());
        assertFalse(profile.at(new double[] {0.5, 40}).supported());
    }

    @Test
    void thereIsNoProfileBeforeThereIsAModel() throws IOException {
        Path study = workspace.study(STUDY);
        for (int told = 0; told < 2; told++) {
            assertEquals(
                    Optional.empty(),
                    Profile.of(Review.of(new Snapshot(StudyFile.read(study, Catalog.installed()), workspace.state()))));
            sonde("run", study, "--budget", 1);
        }
    }

    @Test
    void aCurveHasASliderForItsAbscissaAndAChartOfItsSpread() {
        Review review = Review.of(run("""
        inputs: [{name: a, law: normal, mean: 2, sd: 0.5}]
        outputs: [{name: v, along: t}]
        solver: {type: formula, grid: {range: [0, 4], points: 41}, formulas: {v: a * t + sin(t)}}
        goal: {type: surrogate, output: v}
        """));
        Profile profile = Profile.of(review).orElseThrow();
        assertEquals(List.of("a", "t"), Lists.map(profile.inputs(), Input::name));
        List<List<List<Chart.Layer>>> layers =
                profile.at(new double[] {2.5, 3}).panels().layers();
        Chart.Line alongA = (Chart.Line) layers.get(0).get(0).get(2);
        assertArrayEquals(Rows.map(alongA.x(), a -> 3 * a + Math.sin(3)), alongA.y(), 0.02);
        Chart.Line alongT = (Chart.Line) layers.get(1).get(0).get(2);
        assertArrayEquals(Rows.map(alongT.x(), t -> 2.5 * t + Math.sin(t)), alongT.y(), 0.01);
        Plot.Band spread = (Plot.Band) review.plots().get(0).series().get(0);
        assertArrayEquals(Rows.map(spread.x(), t -> (2 + 1.96 * 0.5) * t + Math.sin(t)), spread.upper(), 0.4);
    }

    @Test
    void brushesSelectTheRunsThatBruteForceFinds() {
        Review review = Review.of(run(STUDY));
        Set<Integer> wanted = review.runs().stream()
                .filter(run -> run.inputs()[0] >= 0 && run.outputs()[0] <= 2.6)
                .map(Run::number)
                .collect(Collectors.toSet());
        assertTrue(!wanted.isEmpty() && wanted.size() < review.runs().size());
        assertEquals(
                wanted,
                RunCloud.of(review).within(List.of(new RunCloud.Brush(0, 99, 0), new RunCloud.Brush(2, -99, 2.6))));
    }

    @Test
    void aQuickWhatIfAndTheQuestionThatKeepsItBothHoldTheTruth() throws IOException {
        Snapshot snapshot = run(STUDY);
        Map<String, Knob> knobs =
                Knob.of(snapshot.study()).stream().collect(Collectors.toMap(Knob::label, knob -> knob));
        Map<Knob, Double> changes = Map.of(
                knobs.get("Mean of x"), 0.5, knobs.get("Deviation of z"), 1.5, knobs.get("Limit: y above"), 2.75);
        double truth = tail(2.25, 1 + 0.75 * 0.75);
        QuickWhatIf.Outcome outcome = new QuickWhatIf(snapshot).with(changes);
        assertEquals(truth, outcome.estimate().orElseThrow().value(), 0.05 * truth);
        assertEquals(Optional.of(Verdict.NOT_MET), outcome.verdict());
        JsonNode both = sonde(
                        "run",
                        workspace.study(new QuestionEdits(snapshot.study().text())
                                .changed("", changes)
                                .text()
                                .text()),
                        "--json")
                .json();
        assertEquals(tail(2.5, 1.25), both.at("/questions/risk/estimate").asDouble(), 0.05 * tail(2.5, 1.25));
        assertEquals(truth, both.at("/questions/risk-2/estimate").asDouble(), 0.05 * truth);
    }

    @Test
    void otherLawsAreRefusedForAnInputThatIsUnknownOrHasNone() throws IOException {
        sonde("check", workspace.study(STUDY.replace("accept: 0.02", "laws: {xx: {mean: 1}}")))
                .assertStopped(2, "'xx' is not one of the study's inputs");
        sonde(
                        "check",
                        workspace.study(STUDY.replace("z, law: normal, mean: 0, sd: 1", "z, value: 1")
                                .replace("accept: 0.02", "laws: {z: {mean: 1}}")))
                .assertStopped(2, "has no law to change");
    }

    @Test
    void aQuestionThatAnotherStartsFromCannotBeRemovedAndADesignWithoutScatterHasNoRisk() {
        StudyText design = new StudyText(workspace.folder().resolve("my.study.yaml"), """
        inputs: [{name: x, range: [0, 1]}]
        outputs: [{name: y}, {name: g}]
        goal: {type: optimization, minimize: y, scatter: {x: 0.1}, constraints: [{output: g, below: 1, index: 2}]}
        """);
        StudyText both = new QuestionEdits(design).riskOf("").text();
        assertEquals("1", both.word(Route.of("questions", "risk", "any", 0, "above")));
        assertThrows(BadInputException.class, () -> new QuestionEdits(both).without("best"));
        assertThrows(
                BadInputException.class,
                () -> new QuestionEdits(design.without(Route.of("goal", "scatter"))).riskOf(""));
    }

    /** The kept runs show nothing of the new input, so the study must not stop on them. */
    @Test
    void aNumberThatBecomesAnInputKeepsTheRunsAndChangesTheAnswer() throws IOException {
        int before = run(STUDY.replace("x + z / 2", "x + z / 2 + 0.25")).runs().size();
        String wider = STUDY.replace(
                        "sd: 1}]", "sd: 1}, {name: t, law: normal, mean: 0.25, sd: 1, fixed-before: 0.25}]")
                .replace("x + z / 2", "x + z / 2 + t");
        sonde("run", workspace.study(wider)).assertStopped(2, "--keep-runs");
        sonde("run", workspace.study(wider.replace("law: normal, mean: 0.25, sd: 1", "value: 3")), "--keep-runs")
                .assertStopped(2, "made with t = 0.25");
        Answer.of(workspace, wider, "--keep-runs").assertSettledOn(tail(2.25, 2.25));
        assertEquals(
                Collections.nCopies(before, "0.25"),
                sonde("export", workspace.folder().resolve("my.study.yaml"))
                        .column("t")
                        .subList(0, before));
    }

    @Test
    void theFactorsTheSensitivitiesAndTheErrorsHaveCharts() {
        Review review = Review.of(run(STUDY));
        for (Detail detail : Lists.filter(
                review.result().details(),
                each -> Set.of("factors", "sensitivities", "errors").contains(each.key()))) {
            assertTrue(Lists.map(review.plots(), Plot::title).contains(detail.title()), detail.key());
        }
        Plot.Bars alphas = review.plots().stream()
                .filter(plot -> plot.up().endsWith("α"))
                .map(plot -> (Plot.Bars) plot.series().get(0))
                .findFirst()
                .orElseThrow();
        assertEquals(2 / Math.sqrt(5), Math.abs(alphas.values().get(0).value()), 0.02);
    }

    @Test
    void theDataOfAnInputArePreviewedBeforeTheStudyIsWhole() throws IOException {
        workspace.write(
                "loads.csv",
                "site,load (kN)\n"
                        + IntStream.range(0, 12)
                                .mapToObj(k -> "a," + (10 + k * k % 7) + "\n")
                                .collect(Collectors.joining()));
        StudyText text = new StudyText(
                workspace.folder().resolve("my.study.yaml"),
                "inputs: [{name: other}, {name: load, unit: kN, law: normal, data: loads.csv}]");
        TablePreview preview = NamedTable.preview(text, "loads.csv");
        assertEquals(List.of("Row", "load (kN)"), preview.header());
        assertEquals(List.of("3", "11"), preview.rows().get(1));
        assertTrue(preview.readable());
        workspace.write("loads.csv", "site,load\na,10\nb,heavy\n");
        assertFalse(NamedTable.preview(text, "loads.csv").readable());
        assertContains(NamedTable.preview(text, "loads.csv").notes().toString(), "heavy");
    }

    @Test
    void runsAtTheUsersPointServeEachQuestionAlsoIfTheyRepeat() throws InterruptedException {
        Snapshot before =
                run(STUDY.replaceFirst("goal: (.*)", "questions: {risk: $1, model: {type: surrogate, output: y}}"));
        for (int repeat = 0; repeat < 2; repeat++) {
            new Runner(before.study(), Overrides.NONE, workspace.state(), new Progress() {
                        @Override
                        public void note(String message) {}

                        @Override
                        public void ended(Run run) {}

                        @Override
                        public void advanced(int runs, Optional<Step> latest) {}
                    })
                    .runAt(new double[] {1, 2}, Set.of());
        }
        Snapshot after = new Snapshot(before.study(), workspace.state());
        Run last = after.runs().get(before.runs().size() + 1);
        assertArrayEquals(new double[] {2}, last.outputs());
        assertEquals("your choice", new RunStory(after).reason(last));
        assertEquals(tail(2.5, 1.25), after.result().estimate().orElseThrow().value(), 0.05 * tail(2.5, 1.25));
        assertEquals(List.of("risk", "model"), Lists.map(QuestionRow.of(after), QuestionRow::name));
    }
}
