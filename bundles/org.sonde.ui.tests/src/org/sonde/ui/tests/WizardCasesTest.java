package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.sonde.ui.internal.Ids;

/** The user cases that are met in the wizard. */
class WizardCasesTest extends InWizard {
    private static final String TABLES = """
         displacements (vx,vy,vz) for set NALL and time  0.1000000E+01

                 1  9.000000E+02  9.000000E+02  9.000000E+02
                 2  8.000000E+02  8.000000E+02  8.000000E+02

         stresses (elem, integ.pnt.,sxx,szz) for set EALL and time  0.1000000E+01

                 1   1  1.299516E+02  4.094336E+02
                 1   2  1.260549E+02 -5.125000E+02
                 2   1  1.224003E+02  2.250000E+02
                 2   2  1.204003E+02  1.110000E+02
        """;

    private String finished(Screen wizard) throws IOException {
        wizard.click("Run on Finish").press("Finish");
        return Files.readString(study("my-study"));
    }

    @Test
    void case45TheGreatestOfATableIsTakenFromAllItsRows() throws Exception {
        Screen wizard = toTrialPage("cat '" + write("beam.dat", TABLES) + "'")
                .click("Run the solver once")
                .shows("solver succeeded");
        wizard.clickAfter("Content", "2.25").shows("Selected: 225, one of 4").choose("Take", "Greatest of its column");
        wizard.type("Name", "peak").click("Make output").hasRow("Outputs read", 0, "peak", "409.4336");
        wizard.choose("Take", "Greatest magnitude")
                .type("Name", "worst")
                .click("Make output")
                .hasRow("Outputs read", 1, "worst", "512.5");
    }

    @Test
    void case46AScriptKeepsItsBracesAndAnyInputCanBeRemoved() throws Exception {
        String script = "load = 12.5\nstress = 2 * load\nprint(f\"stress = {stress}\")\n";
        Screen wizard = toSolverPage()
                .type("Command", "cat beam.py")
                .type("Deck", write("beam.py", script).toString());
        wizard.shows("The braces are the script's own", "Make at least one number");
        wizard.clickAfter("Deck text", "load = 1")
                .type("Name", "load")
                .click("Make input")
                .shows("Inputs so far: load.");
        StyledText deck = wizard.find(StyledText.class, "Deck text");
        assertEquals(script.replace("12.5", "<<load>>"), deck.getText());
        wizard.turnTo("More options")
                .type("Delimiters", "")
                .shows("Inputs so far: load, stress.")
                .turnTo("Deck");
        wizard.clickAfter("Deck text", "{str").click("Remove input").shows("Inputs so far: load.");
        wizard.turnTo("More options").type("Delimiters", "@( )@").turnTo("Deck");
        assertEquals(script.replace("12.5", "@(load)@"), deck.getText());
    }

    @Test
    void case47IncludedFilesComeAlongAndAnErrorIsNotCalledASuccess() throws Exception {
        write("mesh.inp", "*NODE\n");
        write("loads.txt", "total 7\n");
        Screen wizard = toSolverPage()
                .type(
                        "Command",
                        script("solve", "cat mesh.inp; cat loads.txt || echo '*ERROR reading the loads'")
                                .toString())
                .type(
                        "Deck",
                        write("beam.inp", "*INCLUDE, INPUT=mesh.inp\n{x}\n").toString())
                .shows("also gets what the deck includes: mesh.inp");
        wizard.press(NEXT)
                .type("Mean", "1")
                .type(SD, "1")
                .press(NEXT)
                .click("Run the solver once")
                .shows("The solver wrote '*ERROR'", "press Means failure");
        assertFalse(wizard.texts().contains("succeeded"));
        wizard.select("Content", "*ERROR").click("Means failure").shows("Fix the solver");
        wizard.press(BACK).press(BACK).turnTo("More options");
        wizard.type("Other files", wizard.typed("Other files") + " loads.txt")
                .shows("Inputs so far")
                .press(NEXT)
                .press(NEXT);
        wizard.click("Run the solver once")
                .shows("solver succeeded")
                .select("Content", "*NODE")
                .clickAfter("Content", "total ");
        String written = finished(
                wizard.type("Name", "y").click("Make output").press(NEXT).type(ABOVE, "8"));
        Stream.of(folder.resolve("mesh.inp"), folder.resolve("loads.txt"), "forbid: ['*ERROR']")
                .forEach(part -> assertTrue(written.contains(part.toString()), written));
    }

    @Test
    void case49CancelAsksAndASavedStudyIsWiredAndTriedAgain() throws Exception {
        Screen wizard = toSolverPage()
                .type("Command", "cat deck")
                .type("Deck", write("deck", "load 3.5\nspan 6.0\n").toString());
        wizard.clickAfter("Deck text", "load ").type("Name", "load").click("Make input");
        answer("Keep editing");
        wizard.press("Cancel").shows("Inputs so far: load.");
        answer("Save as it is");
        wizard.press("Cancel");
        document().set("# Why we ask.\n" + document().get());

        editor().click("Wiring…");
        Screen.until(() -> dialog(WizardDialog.class).isPresent(), () -> "the wizard");
        Screen again = dialog(WizardDialog.class)
                .orElseThrow()
                .clickAfter("Deck text", "span ")
                .type("Name", "span")
                .click("Make input");
        again.shows("load, span.")
                .press(NEXT)
                .type(SD, "1")
                .selectRow("Inputs", 1)
                .choose(KIND, "Constant")
                .press(NEXT);
        again.click("Run the solver once")
                .shows("solver succeeded")
                .clickAfter("Content", "load ")
                .type("Name", "y")
                .click("Make output");
        again.hasRow("Outputs read", 0, "y", "3.5")
                .press(NEXT)
                .type(ABOVE, "5")
                .shows("y > 5")
                .press("Finish");
        assertEquals("load {load}\nspan {span}\n", Files.readString(folder.resolve("study/deck.tmpl")));
        assertTrue(Files.readString(study("my-study")).startsWith("# Why we ask.\n"));
        assertTrue(Files.readString(study("my-study")).contains("{name: span, value: 6}"));
        sonde("check", study("my-study"));
    }

    @Test
    void case50ARandomStrengthAFormulaAndAPercentage() throws Exception {
        Screen wizard = toTrialPage("cat deck.txt")
                .press(BACK)
                .click("Add input")
                .enter("Name", "fy")
                .type("Mean", "355")
                .type(SD, "7%");
        wizard.hasRow("Inputs", 1, "fy", "", "Normal, mean 355, cov 0.07")
                .press(NEXT)
                .click("Run the solver once")
                .shows("solver succeeded");
        wizard.clickAfter("Content", "x = ")
                .type("Name", "y")
                .click("Make output")
                .click("Add formula");
        wizard.type("Name of the formula", "stress")
                .enter("Formula", "200 * y")
                .hasRow("Outputs read", 1, "stress", "200");
        wizard.press(NEXT).choose("Limit 1: Output", "stress");
        assertEquals(List.of("x", "fy"), List.of(wizard.find(Combo.class, ABOVE).getItems()));
        String written = finished(wizard.type(ABOVE, "fy").shows("Probability that stress > fy"));
        assertTrue(written.contains("mean: 355, cov: 0.07}") && written.contains("output: stress, above: fy"), written);
    }

    @Test
    void case53NoPageOpensWithAnErrorAndTheOptionsLeaveTheDeckItsRoom() throws Exception {
        Screen wizard = toSolverPage().shows("Open your deck");
        assertFalse(wizard.showsError());
        wizard.type("Command", "cat deck").type("Deck", write("deck", "y 4").toString());
        wizard.turnTo("More options")
                .shows("Time limit")
                .turnTo("Deck")
                .clickAfter("Deck text", "y ")
                .type("Name", "x");
        Button make = wizard.find(Button.class, "Make input");
        Control message = wizard.find(Label.class, "Message");
        Screen.settle(100);
        assertTrue(
                make.toDisplay(0, make.getSize().y).y <= message.toDisplay(0, 0).y,
                "The button is above the page's last line");
        assertFalse(wizard.click("Make input")
                .press(NEXT)
                .shows("Still to fill in: x.")
                .showsError());
        assertFalse(wizard.type(SD, "1")
                .press(NEXT)
                .shows("Run the solver once, to see")
                .showsError());
        wizard.click("Run the solver once")
                .shows("solver succeeded")
                .clickAfter("Content", "4")
                .type("Name", "y")
                .click("Make output");
        assertFalse(wizard.press(NEXT).shows("Give the limit").showsError());
        assertTrue(wizard.type(ABOVE, "nothing").shows("'nothing'").showsError());
    }

    @Test
    void aNewStudyStartsFromThePreferences() throws Exception {
        PreferenceDialog dialog = PreferencesUtil.createPreferenceDialogOn(
                page().getWorkbenchWindow().getShell(), "org.sonde.ui.preferences", null, null);
        dialog.setBlockOnOpen(false);
        dialog.open();
        try {
            new Screen(dialog.getShell())
                    .type("Most runs", "40")
                    .type("Runs at a time", "3")
                    .press("Apply and Close");
            Screen wizard = toSolverPage().turnTo("Where runs go");
            assertEquals("3", wizard.typed("Runs at a time"));
            wizard.choose("Solver", "Formulas")
                    .type("Formulas", "y = x1")
                    .press(NEXT)
                    .click("Add input")
                    .choose(KIND, "Uniform");
            wizard.type("Range", "0, 1")
                    .press(NEXT)
                    .press(NEXT)
                    .type(ABOVE, "0.9")
                    .shows("from at most 40 runs");
        } finally {
            InstanceScope.INSTANCE.getNode(Ids.BUNDLE).clear();
        }
    }

    @Test
    void aCatalogueStepsAndAConstraintNeedNoYaml() throws Exception {
        Screen wizard = toSolverPage()
                .type("Command", "cp deck copy")
                .type("Deck", write("deck", "E 210\nh 4\n").toString());
        wizard.clickAfter("Deck text", "E ").type("Name", "material.E").click("Make input");
        wizard.clickAfter("Deck text", "h ").type("Name", "h").click("Make input");
        wizard.turnTo("More options")
                .click("Add to Steps")
                .type("Steps 2: Command", "cat copy")
                .shows("Inputs so far: material, h.")
                .press(NEXT);
        wizard.type("Choice 1", "steel")
                .type("Choice 2", "steel")
                .shows("a name of its own")
                .type("Choice 2", "alloy")
                .type("Choice 2, property 1", "70");
        wizard.selectRow("Inputs", 1)
                .choose(KIND, "Range to choose in")
                .type("Range", "1, 9")
                .enter("Name", "height")
                .press(NEXT);
        wizard.click("Run the solver once")
                .shows("solver succeeded")
                .clickAfter("Content", "E ")
                .type("Name", "stiff")
                .click("Make output");
        wizard.clickAfter("Content", "h ")
                .type("Name", "mass")
                .click("Make output")
                .shows("stiff = 210, mass = 4")
                .press(NEXT);
        wizard.choose("Find", "Optimisation")
                .shows("Choose an output")
                .choose("Objective mass", "Minimise")
                .click("Add to Constraints");
        String written = finished(wizard.choose("Constraints 1: Output", "stiff")
                .type("Constraints 1: At least", "100")
                .shows("Least mass"));
        Stream.of(
                        "choices: {steel: {E: 210}, alloy: {E: 70}}",
                        "{name: step1, command: [cp, deck, copy]}",
                        "constraints: [{output: stiff, above: 100}]")
                .forEach(part -> assertTrue(written.contains(part), written));
        assertEquals("E {material.E}\nh {height}\n", Files.readString(folder.resolve("study/deck.tmpl")));
    }

    @Test
    void aCurveAndLevelsOfFidelityNeedNoYaml() throws Exception {
        Screen wizard = toSolverPage()
                .type(
                        "Command",
                        script("solve", "printf 't,T\\n0,20\\n1,35.5\\n2,30\\n'")
                                .toString())
                .type("Deck", write("deck", "{x} size 1").toString());
        wizard.clickAfter("Deck text", "size ")
                .type("Name", "size")
                .click("Make input")
                .press(NEXT)
                .type("Mean", "1")
                .type(SD, "1");
        wizard.unfold("Coarse and fine runs")
                .choose("Accuracy is set by", "size")
                .type("Levels 1: Value", "4");
        wizard.type("Levels 1: Cost of a run", "1")
                .type("Levels 2: Cost of a run", "20")
                .press(NEXT);
        wizard.click("Run the solver once")
                .shows("solver succeeded")
                .clickAfter("Content", "35")
                .choose("Take", "Whole column, as a curve");
        wizard.type("Name", "T").click("Make output").hasRow("Outputs read", 0, "T", "3 points from 0 to 2");
        wizard.click("Add formula")
                .type("Name of the formula", "peak")
                .enter("Formula", "max(T)")
                .hasRow("Outputs read", 1, "peak", "35.5");
        String written = finished(wizard.press(NEXT).type(ABOVE, "40").shows("peak > 40"));
        assertTrue(written.contains("{name: T, along: t}") && written.contains("{value: 1, cost: 20}"), written);
    }
}
