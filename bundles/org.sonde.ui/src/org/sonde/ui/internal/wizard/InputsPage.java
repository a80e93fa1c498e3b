package org.sonde.ui.internal.wizard;

import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.sonde.design.Variables;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.form.VariablesForm;
import org.sonde.ui.internal.widgets.Verdict;

/** The law or range of each input. */
final class InputsPage extends SketchPage {
    InputsPage(Wiring wiring) {
        super("Inputs", "Select each input in turn, and say how it scatters.", wiring);
    }

    @Override
    void createContent(Composite parent) {
        new VariablesForm(
                parent,
                wiring.draft(),
                StudyParts.INPUTS,
                name -> wiring.sketch().wiredInputs().contains(name));
    }

    @Override
    Supplier<Verdict> check(Sketch sketch) {
        return () -> {
            if (StudyParts.items(sketch.text(), StudyParts.INPUTS).isEmpty()) {
                return Verdict.prompt("Add the first input.");
            }
            Variables variables = StudyParts.variables(sketch.text());
            // Other adapters learn their outputs on the next page, and cannot be checked before.
            return sketch.outputOption().isPresent()
                    ? Verdict.of(
                            Verdict.Level.WARNING,
                            sketch.bench(variables).solver().warnings())
                    : Verdict.NONE;
        };
    }
}
