package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class ReportTest extends InWorkspace {
    @Test
    void theReportOpensWithTheAnswerLoadsNothingAndItsChartsAreWellFormed() throws Exception {
        Path study = workspace.study("name: '</title><script>alert(1)</script>'\n"
                + Workspace.SMALL_STUDY.replace("{name: x,", "{name: x, unit: '\"a&b\" <é>',"));
        String answer = Workspace.sonde("run", study)
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .findFirst()
                .orElseThrow()
                .strip();
        Workspace.sonde("report", study).succeeded();
        String page = Files.readString(workspace.folder().resolve("my.report.html"));

        List<Integer> places = Stream.of(
                        answer.replace(">", "&gt;"),
                        "95% interval",
                        "<h2>Charts",
                        "<h2>Inputs",
                        "<h2>Model",
                        "<h2>Runs",
                        "sonde run my.study.yaml --seed 1")
                .map(page::indexOf)
                .toList();
        assertTrue(places.get(0) > 0);
        assertEquals(places.stream().sorted().toList(), places);
        assertFalse(Pattern.compile("<script|src=|href=|url\\(").matcher(page).find());

        List<String> charts = Pattern.compile("(?s)<svg.*?</svg>")
                .matcher(page)
                .results()
                .map(MatchResult::group)
                .toList();
        assertEquals(4, charts.size());
        StringBuilder labels = new StringBuilder();
        for (String chart : charts) {
            assertFalse(chart.contains("NaN"));
            labels.append(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(chart.getBytes(StandardCharsets.UTF_8)))
                    .getDocumentElement()
                    .getTextContent());
        }
        Workspace.assertContains(labels.toString(), "x (\"a&b\" <é>)");
    }

    @Test
    void aStudyWithoutRunsOrWithAFlatOutputStillHasAReport() throws IOException {
        Path study = workspace.study(Workspace.SMALL_STUDY.replace("x + x^3 / 4", "1") + "strategy: {budget: 8}\n");
        Path report = workspace.folder().resolve("r.html");
        Workspace.sonde("report", study, "-o", report).succeeded();
        Workspace.assertContains(Files.readString(report), "no estimate yet", "No run has been made yet");
        Workspace.sonde("run", study).succeeded();
        Workspace.sonde("report", study, "-o", report).succeeded();
        Workspace.assertContains(Files.readString(report), "Warning: The output 'y' is constant");
    }

    @Test
    void theReportSaysWhichOutputIsAStandardError() throws IOException {
        workspace.write(
                "runs.csv", "x,y,se\n-2,-4,0.1\n-1,-1.2,0.1\n0,0.1,0.1\n0,-0.1,0.2\n1,1.3,0.1\n2,4,0.1\n3,9.7,0.1\n");
        Path study = workspace.study(Workspace.SMALL_STUDY
                .replace("{name: y}", "{name: y, error: se}\n  - {name: se}")
                .replaceFirst("solver: .*", "runs: runs.csv"));
        Workspace.sonde("report", study).succeeded();
        Workspace.assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")),
                "In each run, the standard error of y is the output se.");
    }

    @Test
    void aPlaceThatWillNotDoIsRefused() throws IOException {
        Path study = workspace.study(Workspace.SMALL_STUDY);
        Workspace.sonde("report", study, "-o", study).assertStopped(2, "would replace the study file");
        Workspace.sonde("report", study, "-o", workspace.folder().resolve("absent/r.html"))
                .assertStopped(1, "there is no such folder");
        assertEquals(Workspace.SMALL_STUDY, Files.readString(study));
    }
}
