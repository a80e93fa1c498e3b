package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.sonde.options.text.Decimals;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.run.ReportJob;

class WizardTest extends InWizard {
    /** The example's deck with plain numbers, as an engineer would have it. */
    private static String plainCantilever() throws IOException {
        Map<String, Double> values = Map.of("E", 210000.0, "load", 1000.0, "width", 30.0, "height", 50.0);
        return Pattern.compile("\\{(\\w+)(?:\\*([\\d.]+))?}")
                .matcher(Files.readString(ROOT.resolve("examples/cantilever/beam.inp.tmpl")))
                .replaceAll(found -> Decimals.exact(values.get(found.group(1))
                        * Double.parseDouble(Objects.requireNonNullElse(found.group(2), "1"))));
    }

    @Test
    void anExampleWithChoicesKeepsItsTemplate(TestInfo test) throws Exception {
        require("ccx", test);
        open().click("Example: Cantilever from stock")
                .press(NEXT)
                .shows("Inputs so far: material, stiffness, width, height, load.")
                .press("Cancel");
    }

    @Test
    void aPlainDeckIsWiredBySelectionAndGivesTheTruthAsTheCommandLineDoes(TestInfo test) throws Exception {
        require("ccx", test);
        Path deck = write("beam.inp", plainCantilever());
        Screen wizard = toSolverPage().type("Command", "ccx -i beam").type("Deck", deck.toString());
        wizard.clickAfter("Deck text", "*ELASTIC\n21")
                .shows("Selected: 210000")
                .type("Name", "E")
                .type("Unit", "MPa")
                .click("Make input");
        wizard.clickAfter("Deck text", "TIP,3,1")
                .type("Name", "load")
                .type("Unit", "N")
                .click("Make input")
                .shows("Inputs so far: E, load.")
                .press(NEXT);
        wizard.choose(KIND, "Lognormal")
                .type(SD, "10500")
                .selectRow("Inputs", 1)
                .choose(KIND, "Gumbel (maxima)")
                .type(SD, "150")
                .chart("Density", "Law of load");
        wizard.press(NEXT)
                .click("Run the solver once")
                .shows("The solver succeeded")
                .choose("File", "beam.dat");
        wizard.clickAfter("Content", " 5.06")
                .type("Name", "deflection")
                .type("Unit", "mm")
                .click("Make output")
                .hasRow("Outputs read", 0, "deflection", "5.061126 mm");
        wizard.press(NEXT)
                .type(ABOVE, "9.25")
                .shows("Probability that deflection > 9.25 mm")
                .press("Finish");

        Screen estimate = view(Ids.ESTIMATE_VIEW).shows("Converged");
        String answer = estimate.find(Label.class, "Answer").getText();
        assertEquals(6.358e-4, Double.parseDouble(answer.substring(answer.lastIndexOf(' '))), 0.05 * 6.358e-4);
        assertEquals(plainCantilever(), Files.readString(deck));

        Path again = folder.resolve("again");
        sonde("run", study("my-study"), "--dir", again);
        assertEquals(sonde("export", study("my-study"), "--dir", again), sonde("export", study("my-study")));
    }

    @Test
    void anExampleRunsFromTheFirstPageAndKeepsItsComments() throws Exception {
        open().click("Example: Flood over the dyke").shows("Finish runs it").press("Finish");
        view(Ids.ESTIMATE_VIEW).shows("Converged", "Probability that level > 57.5 m", "about 1 in 2900");
        assertEquals(
                Files.readString(ROOT.resolve("examples/flood/flood.study.yaml")),
                Files.readString(study("flood-over-the-dyke")));
        Screen second = open().click("Example: Flood over the dyke").shows("exists already");
        assertFalse(second.dialogButton("Finish").getEnabled());
    }

    @Test
    void aTemplateInTheWorkspaceOpensInTheEncodingOfItsDeck() throws Exception {
        Path deck = Files.writeString(folder.resolve("deck"), "Température {t}", StandardCharsets.ISO_8859_1);
        Screen wizard = open().type(
                        "Folder",
                        StudyResources.workspaceFolder().resolve("latin").toString())
                .shows("latin")
                .press(NEXT)
                .type("Command", "echo 4")
                .type("Deck", deck.toString());
        wizard.shows("so far: t.")
                .press(NEXT)
                .type("Mean", "1")
                .type(SD, "1")
                .press(NEXT)
                .click("Run the solver once")
                .shows("solver succeeded")
                .clickAfter("Content", "4");
        wizard.type("Name", "y")
                .click("Make output")
                .press(NEXT)
                .type(ABOVE, "5")
                .click("Run on Finish")
                .press("Finish");
        assertEquals(
                "ISO-8859-1",
                ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject("latin")
                        .getFile("deck.tmpl")
                        .getCharset());
    }

    @Test
    void backLosesNothingEvenThroughAnotherAdapterOrAnExample() throws Exception {
        Screen wizard = toTrialPage("echo y = 4")
                .click("Run the solver once")
                .shows("solver succeeded")
                .clickAfter("Content", "y = ")
                .type("Name", "y")
                .click("Make output")
                .press(NEXT)
                .type(ABOVE, "7")
                .type("Most runs", "12");
        wizard.press(BACK)
                .press(BACK)
                .press(BACK)
                .choose("Solver", "Formulas")
                .shows("Give the formulas")
                .choose("Solver", "A program")
                .shows("Inputs so far: x.");
        wizard.press(BACK)
                .click("Example: Flood over the dyke")
                .shows("flood-over")
                .click("My solver")
                .shows("my-study")
                .press(NEXT)
                .press(NEXT);
        assertEquals("0.5", wizard.typed(SD));
        wizard.press(NEXT)
                .hasRow("Outputs read", 0, "y")
                .press(NEXT)
                .shows("Probability that y > 7, from at most 12 runs");
    }

    @Test
    void undoBringsTheNumberBackAndOneNameKeepsTwoNumbersInProportion() throws Exception {
        Screen wizard = toSolverPage()
                .type("Command", "cat deck")
                .type("Deck", write("deck", "a 40 b 10 ${HOME} {}").toString());
        wizard.clickAfter("Deck text", "a ")
                .type("Name", "h")
                .click("Make input")
                .clickAfter("Deck text", "b ")
                .type("Name", "h")
                .click("Make input");
        StyledText deck = wizard.find(StyledText.class, "Deck text");
        assertEquals("a {h} b {h*0.25} $\\{HOME} \\{}", deck.getText());
        wizard.click("Undo").click("Undo").shows("Make at least one number");
        assertEquals("a 40 b 10 $\\{HOME} \\{}", deck.getText());
    }

    /** User case 15: each page is confirmed twice, in a locale that has decimal commas. */
    @Test
    void aDakotaDriverNeedsNoDeckAndTheLocaleChangesNoByte() throws Exception {
        Path driver = script("driver", "sed -n 2p $1 > $2");
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Screen wizard = toSolverPage()
                    .choose("Solver", "A Dakota driver")
                    .type("Command", driver.toString())
                    .shows("A deck is optional")
                    .press(NEXT)
                    .click("Add input");
            wizard.type("Mean", "1234.5")
                    .type(SD, "0.25")
                    .press(NEXT)
                    .press(BACK)
                    .press(NEXT)
                    .click("Add output")
                    .click("Run the solver once")
                    .shows("= 1234.5")
                    .press(NEXT);
            wizard.type(ABOVE, "1235.125")
                    .press(BACK)
                    .press(NEXT)
                    .click("Run on Finish")
                    .shows("> 1235.125")
                    .press("Finish");
        } finally {
            Locale.setDefault(usual);
        }
        String written = Files.readString(study("my-study"));
        assertTrue(written.contains("mean: 1234.5, sd: 0.25}") && written.contains("above: 1235.125}"), written);
    }

    @Test
    void theLaunchersFormTestsItsConnection() throws Exception {
        // A name with an empty label fails without a question to any name server.
        toSolverPage()
                .turnTo("Where runs go")
                .choose("Run on", "Hosts over SSH")
                .click("Test connection")
                .shows("'hosts' is missing")
                .type("Hosts", "no..such.invalid")
                .click("Test connection")
                .shows("The host no..such.invalid cannot be reached");
    }

    @Test
    void aFormulaAndAThirdPartysLauncherNeedNoCodeOfTheirOwn() throws Exception {
        Screen wizard = toSolverPage()
                .choose("Solver", "Formulas")
                .type("Formulas", "y = 2 * x1")
                .press(NEXT)
                .click("Add input");
        wizard.choose(KIND, "Uniform")
                .type("Range", "1, 3")
                .press(NEXT)
                .click("Run the solver once")
                .shows("y = 4")
                .press(NEXT);
        wizard.type("Limit 1: Fails below", "2.5")
                .unfold("Advanced")
                .choose("Kernel", "matern")
                .type("Nu", "2")
                .unfold("Where runs go")
                .choose("Run on", "queue")
                .shows("Which queue.", "'partition' is missing");
        wizard.choose("Partition", "long").type("Extra flags", "-N 'a b'").shows("The queue is closed");
        wizard.choose("Run on", "This computer")
                .type("Runs at a time", "2")
                .click("Run on Finish")
                .shows("Probability that y < 2.5")
                .press("Finish");
        assertEquals("""
            format: 1
            name: My study
            inputs:
              - {name: x1, law: uniform, range: [1, 3]}
            outputs:
              - {name: y}
            solver: {type: formula, formulas: {y: '2 * x1'}}
            goal: {type: failure-probability, output: y, below: 2.5}
            model: {kernel: matern, nu: 2}
            launcher: {type: local, parallel: 2}
            """, Files.readString(study("my-study")));
        editor().shows("No runs yet");
    }

    @Test
    void namesShowAsTypedInTheWizardTheViewsAndTheReport() throws Exception {
        Path solver = script("solve", "awk '{ print \"sum\", $1 + $2 }' deck");
        Screen wizard = open().type("Name", "<b>R&D</b>")
                .shows("b-r-d-b")
                .press(NEXT)
                .type("Command", solver.toString())
                .type("Deck", write("deck", "3 5\n").toString());
        wizard.clickAfter("Deck text", "3").type("Name", "<script>").click("Make input");
        wizard.clickAfter("Deck text", "5")
                .type("Name", "Débit")
                .type("Unit", "m³")
                .click("Make input")
                .shows("<script>, Débit.")
                .press(NEXT);
        wizard.type(SD, "1")
                .selectRow("Inputs", 1)
                .type(SD, "1")
                .hasRow("Inputs", 1, "Débit", "m³")
                .press(NEXT)
                .click("Run the solver once")
                .shows("solver succeeded");
        wizard.clickAfter("Content", "sum ")
                .type("Name", "Débit")
                .shows("is taken")
                .type("Name", "a&b")
                .click("Make output")
                .shows("a&b = 8");
        wizard.press(NEXT).type(ABOVE, "11").shows("a&b > 11").press("Finish");

        view(Ids.ESTIMATE_VIEW).shows("Probability that a&b > 11", "Converged");
        Table runs = view(Ids.RUNS_VIEW).find(Table.class, "Runs");
        assertEquals(
                List.of("Run", "State", "<script>", "Débit (m³)", "a&&b", "Duration", "Why it was run", "Cause"),
                Stream.of(runs.getColumns()).map(TableColumn::getText).toList());
        CompletableFuture<Path> written = new CompletableFuture<>();
        new ReportJob(study("b-r-d-b"), written::complete).schedule();
        Screen.until(written::isDone, () -> "the report");
        String report = Files.readString(written.join());
        Stream.of("<h1>&lt;b&gt;R&amp;D&lt;/b&gt;</h1>", "<td>&lt;script&gt;</td>", "Débit (m³)", "a&amp;b &gt; 11")
                .forEach(text -> assertTrue(report.contains(text), text));
        assertFalse(report.contains("<script"));
    }
}
