package org.sonde.ui.internal.wizard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;
import org.sonde.solver.Invocation;
import org.sonde.solver.wiring.DerivedRule;
import org.sonde.solver.wiring.NumberSpan;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.widgets.FolderViewer;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.Widgets;

/** The files of a trial run, in which a selected number becomes an output with its rule. */
final class OutputPanel implements NamingBar.Target {
    private final Wiring wiring;
    private final Trials trials;
    private final FolderViewer viewer;
    private final Table table;
    private final Button remove;

    OutputPanel(Composite parent, Wiring wiring, Trials trials) {
        this.wiring = wiring;
        this.trials = trials;
        viewer = new FolderViewer(parent, Widgets.grid(parent, 3));
        new NamingBar(parent, viewer.text(), "Make output", this);
        Composite row = Widgets.grid(parent, 2);
        table = Tables.create(row, "Outputs read", 3, List.of("Output", "Value read", "From"), 1, 1, 2);
        remove = Widgets.button(
                row,
                "Remove",
                () -> wiring.draft().edit(text -> text.without(NewStudy.READ.then(table.getSelection()[0].getText()))));
        table.addListener(SWT.Selection, event -> refresh());
    }

    void refresh() {
        viewer.show(trials.folder());
        Draft draft = wiring.draft();
        List<String> names = StudyParts.names(draft.text(), StudyParts.OUTPUTS);
        Tables.fill(
                table,
                IntStream.range(0, names.size())
                        .mapToObj(i -> List.of(
                                names.get(i),
                                trials.value(names.get(i))
                                        .map(value -> Decimals.exact(value) + " "
                                                + draft.word(StudyParts.OUTPUTS
                                                        .then(i)
                                                        .then("unit")))
                                        .orElse("not read yet")
                                        .strip(),
                                source(NewStudy.READ.then(names.get(i)))))
                        .toList());
        remove.setEnabled(table.getSelectionCount() > 0);
    }

    private String source(Route rule) {
        String formula = wiring.draft().word(rule.then("formula"));
        if (!formula.isEmpty() && wiring.draft().text().keys(rule).size() == 1) {
            return "The formula " + formula;
        }
        String file = wiring.draft().word(rule.then("file"));
        String match = wiring.draft().word(rule.then("match"));
        return (file.isEmpty() ? "Standard output" : file)
                + (match.contains(" ")
                        ? ", line " + match + " that look like it"
                        : ", the " + (match.isEmpty() ? "last" : match) + " line that looks like it");
    }

    @Override
    public Optional<NumberSpan> numberAt(int start, int end) {
        return viewer.excerpt()
                .filter(any -> trials.succeeded())
                .flatMap(file -> NumberSpan.at(file.text(), start, end));
    }

    @Override
    public List<String> taken() {
        return StudyParts.names(wiring.draft().text(), StudyParts.INPUTS);
    }

    @Override
    public void name(NumberSpan number, String name, String unit) {
        Map<String, String> derived = DerivedRule.of(viewer.excerpt().orElseThrow(), number)
                .orElseThrow(() -> Place.NOWHERE.refuse(
                        "Sonde cannot tell this line from the others like it.",
                        "Select the number in the last such line, or have the solver print it with a label."));
        Map<String, String> rule = new LinkedHashMap<>();
        if (!viewer.name().equals(Invocation.STANDARD_OUTPUT)) {
            rule.put("file", viewer.name());
        }
        rule.putAll(derived);
        wiring.draft().edit(text -> text.with(NewStudy.READ.then(name), Node.of(rule)));
        wiring.setUnit(StudyParts.OUTPUTS, name, unit);
    }
}
