package org.sonde.ui.internal.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.sonde.design.Variables;
import org.sonde.options.Diagnostic;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.form.VariablesForm;
import org.sonde.ui.internal.widgets.Feedback;

/** The law or range of each input. */
final class InputsPage extends CheckedPage {
    InputsPage(Wiring wiring) {
        super("Inputs", "Select each input in turn, and say how it scatters.", wiring);
    }

    @Override
    void createContent(Composite parent) {
        new VariablesForm(
                parent,
                wiring.draft(),
                StudyParts.INPUTS,
                name -> wiring.newStudy().wiredInputs().contains(name));
    }

    @Override
    Supplier<Feedback> check(NewStudy newStudy) {
        return () -> {
            if (StudyParts.items(newStudy.text(), StudyParts.INPUTS).isEmpty()) {
                return Feedback.prompt("Add the first input.");
            }
            List<Diagnostic> warnings = new ArrayList<>();
            Variables variables = StudyParts.variables(newStudy.text(), warnings::add);
            // Other adapters learn their outputs on the next page, and cannot be checked before.
            if (newStudy.outputOption().isPresent()) {
                warnings.addAll(newStudy.executor(variables).solver().warnings());
            }
            return Feedback.of(Feedback.Level.WARNING, warnings);
        };
    }
}
