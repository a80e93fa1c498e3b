package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;

/** The user cases in which the workbench lost work, or showed an answer that no longer held. */
class LostWorkTest extends InWorkbench {
    private static final String STUDY = StudyReaderTest.STUDY;
    private static final String DECK = "x {x}\nspan 6\n";

    private Path openFinished(String study) throws IOException, CoreException {
        write("deck.tmpl", DECK);
        Path file = write("my.study.yaml", study);
        sonde("run", file);
        StudyResources.open(page(), file);
        return file;
    }

    /**
     * Does what Eclipse's theme engine does: it learns of each row by a skin event, and resets them all for a new
     * theme.
     */
    @Test
    void case79ANewThemeMeetsNoRowThatIsGoneAndLeavesNoneBlank() throws Exception {
        Path file = openFinished(STUDY.replace("budget: 10", "budget: 4"));
        Table table = view(Ids.RUNS_VIEW).hasRow("Runs", 0, "4").find(Table.class, "Runs");
        Set<TableItem> styled = new HashSet<>();
        Listener engine = event -> {
            if (event.widget instanceof TableItem row && row.getParent() == table) {
                styled.add(row);
            }
        };
        table.getDisplay().addListener(SWT.Skin, engine);
        table.setSelection(1);
        Files.writeString(file, "{");
        Screen.until(() -> table.getItemCount() == 0, () -> "the runs to go");
        Files.writeString(file, STUDY);
        view(Ids.RUNS_VIEW).hasRow("Runs", 0, "4");
        Screen.settle(100);
        table.getDisplay().removeListener(SWT.Skin, engine);
        styled.removeIf(TableItem::isDisposed);
        assertFalse(styled.isEmpty());
        assertTrue(List.of(table.getItems()).containsAll(styled), "Some rows are neither in the table nor disposed");

        table.clearAll();
        styled.forEach(row -> row.setForeground(null));
        table.reskin(SWT.ALL);
        view(Ids.RUNS_VIEW).hasRow("Runs", 0, "4").hasRow("Runs", 3, "1");
    }

    @Test
    void case79AProjectThatEclipseHadNotSavedIsListedAgain() throws Exception {
        Path home = Files.createDirectories(StudyResources.workspaceFolder().resolve("crashed"));
        IProject project = StudyResources.resourceOf(Files.writeString(home.resolve("a.study.yaml"), STUDY))
                .getProject();
        project.close(null);
        Files.writeString(home.resolve("b.study.yaml"), STUDY);
        StudyResources.restoreProjects();
        assertTrue(project.getFile("b.study.yaml").exists());
        project.delete(false, true, null);
        StudyResources.restoreProjects();
        assertTrue(project.getFile("a.study.yaml").exists());
    }

    @Test
    void case80WiringACopyOrRenamingAnInputLeavesTheSharedTemplateAlone() throws Exception {
        Path original = openFinished(STUDY);
        Path copy = write("copy.study.yaml", STUDY);
        editor().turnTo("Inputs").enter("Name", "load");
        Screen.until(() -> document().get().contains("my-deck.tmpl"), () -> "a template of its own");
        assertFalse(sonde("status", original, "--json").contains("stale"));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        Screen.until(() -> !page().getActiveEditor().isDirty(), () -> "the undo to be saved");
        assertEquals(STUDY, Files.readString(original));

        StudyResources.open(page(), copy);
        editor().click("Wiring…");
        Screen.until(() -> dialog(WizardDialog.class).isPresent(), () -> "the wizard");
        dialog(WizardDialog.class)
                .orElseThrow()
                .clickAfter("Deck text", "span ")
                .type("Name", "span")
                .click("Make input")
                .shows("x, span.")
                .press(InWizard.NEXT)
                .selectRow("Inputs", 1)
                .type(SD, "1")
                .press("Finish");
        assertEquals(DECK, Files.readString(folder.resolve("deck.tmpl")));
        assertEquals("x {x}\nspan {span}\n", Files.readString(folder.resolve("copy-deck.tmpl")));
        assertTrue(Files.readString(copy).contains("{deck: copy-deck.tmpl}"));
    }

    @Test
    void case81AnotherLimitOrAnEditedTemplateTakesTheVerdictFromEveryView() throws Exception {
        sonde("verify", openFinished(STUDY), "-n", "5");
        view(Ids.ESTIMATE_VIEW).shows("Verdict: met", "The check");
        write("deck.tmpl", DECK + "edited\n");
        Label bar = editor().find(Label.class, "State");
        Screen.until(() -> bar.getText().startsWith("The solver, or one of its files, has changed"), bar::getText);
        for (String id : List.of(
                Ids.RUNS_VIEW,
                Ids.OUTPUT_VIEW,
                Ids.DETAILS_VIEW,
                Ids.SLICE_VIEW,
                Ids.CHARTS_VIEW,
                Ids.LEAVE_ONE_OUT_VIEW,
                Ids.ESTIMATE_VIEW)) {
            assertTrue(view(id).texts().startsWith(" | The solver, or one of its files, has changed"), id);
        }
        String stale =
                view(Ids.ESTIMATE_VIEW).shows("deck.tmpl", "earlier version").texts();
        assertFalse(stale.contains("Verdict") || stale.contains("The check"), stale);
        write("deck.tmpl", DECK);
        assertFalse(view(Ids.ESTIMATE_VIEW)
                .shows("Verdict: met", "The check")
                .texts()
                .contains("has changed"));

        editor().shows("Finished").type(ABOVE, "1");
        assertFalse(view(Ids.ESTIMATE_VIEW).shows("has unsaved changes").texts().contains("Verdict"));
        page().saveAllEditors(false);
        view(Ids.ESTIMATE_VIEW).shows("y > 1: 0.15", "Verdict: not met");
    }
}
