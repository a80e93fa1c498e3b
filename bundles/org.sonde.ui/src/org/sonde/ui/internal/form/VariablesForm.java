package org.sonde.ui.internal.form;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.sonde.design.Input;
import org.sonde.options.Diagnostics;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.report.InputCharts;
import org.sonde.report.LawText;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.Widgets;

/** A table of the inputs or the outputs, with the fields of the selected one, and for an input its density. */
public final class VariablesForm {
    private static final String NAME = "name";
    private static final String LAW = "law";

    private final Draft draft;
    private final Route list;
    private final boolean inputs;
    private final Predicate<String> fixed;
    private final Table table;
    private final Button add;
    private final Button remove;
    private final Rebuilt<Selection> fields;
    private final Optional<ChartCanvas> density;
    private int selected;

    /** {@code index} is -1 if the list is empty. */
    private record Selection(int index, boolean fixed) {}

    /**
     * Builds the form.
     *
     * @param list the route of the inputs or of the outputs
     * @param fixed the names that come from the solver's wiring, and so cannot be changed or removed here
     */
    public VariablesForm(Composite parent, Draft draft, Route list, Predicate<String> fixed) {
        this.draft = draft;
        this.list = list;
        this.fixed = fixed;
        inputs = list.equals(StudyParts.INPUTS);
        Composite top = Widgets.grid(parent, inputs ? 5 : 1);
        ((GridLayout) top.getLayout()).makeColumnsEqualWidth = true;
        Composite left = Widgets.grid(top, 1);
        ((GridData) left.getLayoutData()).horizontalSpan = inputs ? 3 : 1;
        table = inputs
                ? Tables.create(left, "Inputs", 5, List.of("Input", "Unit", "Law or range"), 2, 2, 8)
                : Tables.create(left, "Outputs", 2, List.of("Output", "Unit", "Standard error"), 1, 1, 1);
        Composite buttons = Widgets.grid(left, 2);
        add = Widgets.button(buttons, inputs ? "Add input" : "Add output", this::add);
        remove = Widgets.button(buttons, "Remove", () -> draft.edit(text -> text.without(list.then(selected))));
        density = inputs ? Optional.of(new ChartCanvas(top, "Density", 100)) : Optional.empty();
        density.ifPresent(canvas -> ((GridData) canvas.control().getLayoutData()).horizontalSpan = 2);
        draft.listen(table, this::refresh);
        fields = new Rebuilt<>(parent, draft, this::selection, this::buildFields);
        if (inputs) {
            Widgets.folded(
                    parent,
                    "Conditions among the inputs",
                    content -> OptionRows.of(content, draft, Route.of())
                            .add(List.of(StudyParts.conditionsKey()), any -> true));
        }
        table.addListener(SWT.Selection, event -> select(table.getSelectionIndex()));
    }

    public void allowAdding(boolean allowed) {
        add.setEnabled(allowed);
    }

    private void select(int index) {
        selected = index;
        refresh();
        fields.update();
    }

    private void add() {
        List<String> names = StudyParts.names(draft.text(), list);
        String name = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> (inputs ? "x" : "y") + n)
                .filter(free -> !names.contains(free))
                .findFirst()
                .orElseThrow();
        Route added = list.then(names.size());
        draft.edit(text -> {
            StudyText named = text.with(added, Node.of(Map.of(NAME, name)));
            return inputs ? named.with(added.then(LAW), Node.of("normal")) : named;
        });
        select(names.size());
        table.showSelection();
    }

    private Selection selection() {
        List<String> names = StudyParts.names(draft.text(), list);
        int index = Math.min(Math.max(0, selected), names.size() - 1);
        return new Selection(index, index >= 0 && fixed.test(names.get(index)));
    }

    private void refresh() {
        List<Node> items = StudyParts.items(draft.text(), list);
        Selection selection = selection();
        selected = selection.index();
        Tables.fill(
                table,
                IntStream.range(0, items.size())
                        .mapToObj(i -> List.of(
                                draft.word(list.then(i).then(NAME)),
                                draft.word(list.then(i).then("unit")),
                                inputs
                                        ? LawText.of(items.get(i))
                                        : draft.word(list.then(i).then("error"))))
                        .toList());
        table.select(selected);
        remove.setEnabled(selected >= 0 && !selection.fixed());
        density.ifPresent(canvas -> (selected < 0
                        ? Optional.<Input>empty()
                        : new Diagnostics().attempt(() -> StudyParts.input(items.get(selected))))
                .ifPresentOrElse(
                        input -> canvas.show(InputCharts.density(input)),
                        () -> canvas.explain(
                                "The density of the selected input is drawn here once its law is complete.")));
    }

    private void buildFields(Composite holder, Selection selection) {
        if (selection.index() < 0) {
            return;
        }
        Route item = list.then(selection.index());
        List<Option<?>> common = inputs ? StudyParts.variableKeys() : StudyParts.outputKeys();
        OptionRows.of(holder, draft, item).add(common, key -> !(selection.fixed() && key.equals(NAME)));
        if (inputs) {
            new OptionRows(
                            holder,
                            draft,
                            law -> new Slot(
                                    () -> draft.text().get(item.then(law)),
                                    value -> draft.edit(text -> withLaw(text, item, value))))
                    .add(keys(draft.text(), item), LAW::equals);
            new Rebuilt<>(
                    holder,
                    draft,
                    () -> draft.word(item.then(LAW)),
                    (parameters, law) -> OptionRows.of(parameters, draft, item)
                            .add(
                                    keys(draft.text(), item).stream()
                                            .filter(key -> !common.contains(key))
                                            .toList(),
                                    key -> !key.equals(LAW)));
        }
        if (selection.fixed()) {
            Widgets.paragraph(
                    holder,
                    "The name comes from the Solver page. To change or remove it, go back there"
                            + (inputs ? " and undo it." : "."));
        }
    }

    /** The new law keeps the parameters that it shares with the old. */
    private static StudyText withLaw(StudyText text, Route item, Optional<Node> law) {
        StudyText next = Draft.put(text, item.then(LAW), law);
        List<String> kept = keys(next, item).stream().map(Option::name).toList();
        for (String key : next.keys(item)) {
            next = kept.contains(key) ? next : next.without(item.then(key));
        }
        return next;
    }

    private static List<Option<?>> keys(StudyText text, Route item) {
        return StudyParts.inputKeys(Optional.of(text.word(item.then(LAW)).toLowerCase(Locale.ROOT)));
    }
}
