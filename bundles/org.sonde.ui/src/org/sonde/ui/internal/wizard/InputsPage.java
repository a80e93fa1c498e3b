package org.sonde.ui.internal.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.sonde.design.Variables;
import org.sonde.options.Diagnostic;
import org.sonde.options.Node;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.form.VariablesForm;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;

/** The law or range of each input. */
final class InputsPage extends CheckedPage {
    /** An input with no other key has not been filled in yet. */
    private static final Set<String> FROM_THE_DECK = Set.of("name", "unit", "was", "fixed-before", "law", "mean");

    InputsPage(Wiring wiring) {
        super("wizardInputs", Messages.text("wizard.inputs"), Messages.text("wizard.selectEachInput"), wiring);
    }

    @Override
    void createContent(Composite parent) {
        new VariablesForm(parent, wiring.draft(), StudyParts.INPUTS, wiring);
    }

    @Override
    Supplier<Feedback> check(NewStudy newStudy) {
        return () -> {
            if (StudyParts.items(newStudy.text(), StudyParts.INPUTS).isEmpty()) {
                return Feedback.prompt(Messages.text("wizard.addFirstInput"));
            }
            List<String> names = StudyParts.names(newStudy.text(), StudyParts.INPUTS);
            List<String> unfinished = new ArrayList<>();
            for (int i = 0; i < names.size(); i++) {
                Node item = StudyParts.items(newStudy.text(), StudyParts.INPUTS).get(i);
                if (FROM_THE_DECK.containsAll(newStudy.text().keys(StudyParts.INPUTS.then(i)))) {
                    unfinished.add(names.get(i));
                } else {
                    StudyParts.input(item);
                }
            }
            if (!unfinished.isEmpty()) {
                return Feedback.prompt(Messages.text("wizard.stillFill", String.join(", ", unfinished)));
            }
            List<Diagnostic> warnings = new ArrayList<>();
            Variables variables = StudyParts.variables(newStudy.text(), warnings::add);
            // Other adapters learn their outputs on the next page, and cannot be checked before.
            if (newStudy.outputOption().isPresent()) {
                warnings.addAll(newStudy.warningsBeforeTheGoal(newStudy.executor(variables)));
            }
            List<String> unwired = names.stream()
                    .filter(name ->
                            newStudy.hasRules() && !newStudy.wiredInputs().contains(name))
                    .toList();
            return Feedback.of(Feedback.Level.WARNING, warnings)
                    .or(Feedback.note(
                            unwired.isEmpty() ? "" : Messages.text("wizard.noDeckLimit", String.join(", ", unwired))));
        };
    }
}
