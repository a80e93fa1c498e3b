package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class ReportTest extends InWorkspace {
    @Test
    void theReportOpensWithTheAnswerLoadsNothingAndItsChartsAreWellFormed() throws Exception {
        Path study =
                workspace.study("name: '</title><script>alert(1)</script>'\nauthor: <script>\ndescription: <script>\n"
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
                        "<h2>Check by fresh runs",
                        "<h2>Warnings",
                        "<h2>Signatures",
                        "</section>",
                        "<h2>Assumptions",
                        "<h2>The answer in detail",
                        "<h2>Evidence",
                        "<h2>Solver",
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
        assertEquals(13, charts.size());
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
    void theFirstPageStandsAloneAndTheLaterOnesShowWhatChanged() throws Exception {
        workspace.write("in.tmpl", "{x}\n");
        Path study = workspace.study("author: A. Martin\ndescription: The valve of line 3\n"
                + Workspace.SMALL_STUDY
                        .replaceFirst(
                                "solver: .*",
                                "solver: {type: command, command: [cat, in], templates: {in: in.tmpl}, read: {y: {field: 1}}}")
                        .replace("above: 4", "above: 2, accept: 0.05"));
        Workspace.sonde("run", study, "--budget", 6).succeeded();
        Path template = workspace.write("in.tmpl", "{x} mm\n");
        Workspace.sonde("run", study, "--keep-runs").succeeded();
        JsonNode result = Workspace.sonde("verify", study, "-n", 8, "--json").json();
        assertEquals(
                List.of("met", "8", "8", "true"),
                Stream.of("/verdict", "/verification/runs", "/verification/as-predicted", "/verification/agrees")
                        .map(key -> result.at(key).asText())
                        .toList());
        assertEquals(result, Workspace.sonde("status", study, "--json").json());
        Workspace.sonde("report", study).succeeded();

        String[] pages =
                Files.readString(workspace.folder().resolve("my.report.html")).split("</section>");
        Workspace.assertContains(
                pages[0],
                "The valve of line 3",
                "Failure means that y is above 2.",
                "Verdict: met.",
                "The check by 8 fresh runs agrees: 8 came out as predicted.",
                "kept with --keep-runs",
                "<td>A. Martin</td>",
                "Report of 20");
        Workspace.assertContains(
                pages[1],
                "Law of x",
                "was predicted before each run",
                "[cat, in]",
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(template))),
                "The earlier runs were kept.",
                "Files that changed: in.tmpl.",
                "done, check",
                "<dt>Reliability index</dt>");
        assertFalse(pages[1].contains("<dt>Pareto front</dt>"));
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
