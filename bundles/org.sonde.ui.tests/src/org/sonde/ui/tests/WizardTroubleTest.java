package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;

class WizardTroubleTest extends InWizard {
    private static void assertHeld(Screen wizard) {
        assertFalse(wizard.dialogButton(NEXT).getEnabled());
        assertFalse(wizard.dialogButton("Finish").getEnabled());
    }

    @Test
    void aWrongCommandIsNamedAsItIsTyped() throws Exception {
        assertHeld(toSolverPage()
                .type("Command", "ccxx -i beam")
                .shows("The program 'ccxx' is not on the PATH", "Install it"));
    }

    @Test
    void aScriptBesideTheDeckIsPointedOutUntilItIsAdded() throws Exception {
        Path script = script("run.sh", "cat deck");
        Screen wizard = toSolverPage()
                .type("Command", "./run.sh")
                .type("Deck", write("deck", "{x}").toString())
                .shows("'run.sh' is beside the deck");
        assertHeld(wizard);
        wizard.turnTo("More options")
                .type("Other files", '"' + script.toString() + '"')
                .shows("Inputs so far: x.");
    }

    @Test
    void aDeckThatCannotBeShownSaysWhy() throws Exception {
        Screen wizard = toSolverPage().type("Command", "cat");
        wizard.type("Deck", folder.resolve("absent.inp").toString()).shows("absent.inp does not exist");
        wizard.type(
                        "Deck",
                        Files.write(folder.resolve("mesh.bin"), new byte[] {1, 0, 2})
                                .toString())
                .shows("mesh.bin is a binary file");
        assertHeld(wizard.type(
                        "Deck", write("big.inp", "1.0, 2.0\n".repeat(1_000_000)).toString())
                .shows("big.inp is 9 MB", "a small file that the deck includes"));
    }

    @Test
    void anImpossibleLawHoldsThePage() throws Exception {
        assertHeld(toTrialPage("true").press(BACK).type(SD, "-1").shows("The normal law of 'x' is impossible"));
    }

    @Test
    void aTrialThatFailsQuotesTheSolverAndShowsItsLog() throws Exception {
        Screen wizard = toTrialPage("echo 'ERROR: no licence' >&2; exit 3")
                .click("Run the solver once")
                .shows("The trial run failed", "exit code 3", "no licence");
        assertHeld(wizard.choose("File", "Standard error").clickAfter("Content", "no licence"));
    }

    @Test
    void aTrialThatHangsShowsItsLogAndCanBeCancelled() throws Exception {
        Screen wizard = toTrialPage("echo waiting $$; exec sleep 600")
                .click("Run the solver once")
                .clickAfter("Content", "waiting ")
                .shows("has been running for 1 s");
        assertHeld(wizard);
        ProcessHandle solver = ProcessHandle.of(Long.parseLong(
                        wizard.find(StyledText.class, "Content").getText().replaceAll("\\D", "")))
                .orElseThrow();
        assertHeld(wizard.click("Cancel the run").shows("The trial run was cancelled"));
        Screen.until(() -> !solver.isAlive(), () -> "the solver to end");
    }

    @Test
    void closingTheWizardEndsItsTrial() throws Exception {
        Screen wizard = toTrialPage("echo waiting $$; exec sleep 600")
                .click("Run the solver once")
                .clickAfter("Content", "waiting ");
        ProcessHandle solver = ProcessHandle.of(Long.parseLong(
                        wizard.find(StyledText.class, "Content").getText().replaceAll("\\D", "")))
                .orElseThrow();
        answer("Discard");
        wizard.press("Cancel");
        Screen.until(() -> !solver.isAlive(), () -> "the solver to end");
        assertFalse(Files.exists(folder.resolve("study")));
    }

    @Test
    void aBinaryOutputIsRefusedAndTheEndOfAHugeOneServes() throws Exception {
        Screen wizard = toTrialPage(
                        "head -c 3000 /dev/zero > field.bin; yes 'iteration 12 of the same long story, told again and again' | head -c 200000000; printf '\\nstress = -4.5E+02\\n'")
                .click("Run the solver once")
                .shows("solver succeeded", "Standard output is 200 MB, so only its end is shown");
        wizard.clickAfter("Content", "stress = -4")
                .type("Name", "stress")
                .click("Make output")
                .hasRow("Outputs read", 0, "stress", "-450");
        wizard.choose("File", "field.bin").shows("field.bin is a binary file of 3 kB");
    }
}
