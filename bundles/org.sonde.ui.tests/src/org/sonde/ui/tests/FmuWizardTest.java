package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;

class FmuWizardTest extends InWizard {
    private static void tick(Screen wizard, String variable) {
        Table table = wizard.find(Table.class, "Variables");
        Supplier<Optional<TableItem>> row = () -> Stream.of(table.getItems())
                .filter(item -> item.getText(0).equals(variable))
                .findFirst();
        Screen.until(() -> row.get().isPresent(), () -> variable + " to be listed");
        Event event = new Event();
        event.item = row.get().orElseThrow();
        event.detail = SWT.CHECK;
        table.notifyListeners(SWT.Selection, event);
    }

    @Test
    void aModelIsExportedAsAnFmuWhoseVariablesAreTickedInANewStudy(TestInfo test) throws Exception {
        require(Files.isExecutable(Path.of("/usr/bin/cc")), "cc", test);
        Path first = write("first.study.yaml", """
                inputs: [{name: load, unit: kN, range: [0, 10]}, {name: span, range: [1, 3]}]
                outputs: [{name: moment, unit: kNm}]
                solver: {type: formula, formulas: {moment: load * span}}
                goal: {type: surrogate, output: moment}
                """);
        sonde("run", first);
        StudyResources.open(page(), first);
        editor().shows("Finished");
        Display.getCurrent()
                .timerExec(
                        300,
                        () -> dialog(Dialog.class)
                                .orElseThrow()
                                .click("FMU for co-simulation, FMI 2")
                                .press("Export"));
        editor().click("Export model…");
        answer("OK");
        Path fmu = folder.resolve("first_model.fmu");
        Screen.until(() -> Files.exists(fmu), () -> "the FMU");
        Screen.settle(500);

        Screen wizard = toSolverPage()
                .choose("Solver", "FMU")
                .type("FMU file", fmu.toString())
                .shows("Tick at least one");
        Stream.of("load", "span", "moment_mean", "span").forEach(variable -> tick(wizard, variable));
        wizard.hasRow("Variables", 0, "moment_mean", "output moment_mean", "kNm")
                .shows("Inputs so far: load.")
                .press(NEXT);
        assertEquals("5.0", wizard.typed("Mean"));
        wizard.type(SD, "1")
                .press(NEXT)
                .click("Run the solver once")
                .shows("moment_mean = ")
                .press(NEXT);
        wizard.type(ABOVE, "14").shows("from at most").press("Finish");
        editor().shows("Finished");
        // The moment is twice the load, so the limit is two deviations above its mean.
        view(Ids.ESTIMATE_VIEW).shows("kNm: 0.02");
    }
}
