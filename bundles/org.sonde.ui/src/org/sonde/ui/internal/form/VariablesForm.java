package org.sonde.ui.internal.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.sonde.design.Input;
import org.sonde.options.Diagnostics;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.report.InputCharts;
import org.sonde.report.ProbabilityPaper;
import org.sonde.report.chart.Chart;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.Widgets;

/**
 * A table of the inputs or the outputs, with the fields of the selected one, and for an input its density or its fit.
 */
public final class VariablesForm {
    private static final String NAME = "name";

    private final Draft draft;
    private final Route list;
    private final boolean inputs;
    private final VariableEdits edits;
    private final Table table;
    private final Button add;
    private final Button remove;
    private final Rebuilt<Integer> fields;
    private final Optional<ChartCanvas> density;

    /** -1 if the list is empty. */
    private int selected;

    /** {@code list} is the route of the inputs or of the outputs. */
    public VariablesForm(Composite parent, Draft draft, Route list, VariableEdits edits) {
        this.draft = draft;
        this.list = list;
        this.edits = edits;
        inputs = list.equals(StudyParts.INPUTS);
        Composite top = Widgets.grid(parent, inputs ? 5 : 1);
        ((GridLayout) top.getLayout()).makeColumnsEqualWidth = true;
        Composite left = Widgets.grid(top, 1);
        ((GridData) left.getLayoutData()).horizontalSpan = inputs ? 3 : 1;
        table = inputs
                ? Tables.create(
                        left,
                        Messages.text("form.inputs"),
                        4,
                        List.of(Messages.text("form.input"), Messages.text("form.unit"), Messages.text("form.lawKind")),
                        3,
                        2,
                        8)
                : Tables.create(
                        left,
                        Messages.text("form.outputs"),
                        3,
                        List.of(
                                Messages.text("form.output"),
                                Messages.text("form.unit"),
                                Messages.text("form.curveAlong"),
                                Messages.text("form.standardError")),
                        1,
                        1,
                        1,
                        1);
        Composite buttons = Widgets.grid(left, 2);
        add = Widgets.button(
                buttons, inputs ? Messages.text("form.addInput") : Messages.text("form.addOutput"), this::add);
        remove = Widgets.button(buttons, Messages.text("form.remove"), () -> edits.remove(list, selected));
        density = inputs ? Optional.of(new ChartCanvas(top, Messages.text("form.density"), 100)) : Optional.empty();
        density.ifPresent(canvas -> ((GridData) canvas.control().getLayoutData()).horizontalSpan = 2);
        draft.listen(table, this::refresh);
        fields = new Rebuilt<>(parent, draft, () -> selected, this::buildFields);
        if (inputs) {
            Widgets.folded(parent, Messages.text("form.correlationsConditions"), content -> {
                OptionRows rows = OptionRows.of(content, draft, Route.of());
                rows.add(StudyParts.generalKeys(), "correlations"::equals);
                rows.add(StudyParts.conditionsKey());
            });
            Widgets.folded(
                    parent, Messages.text("form.coarseFineRuns"), content -> FidelityForm.create(content, draft));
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

    private List<String> names() {
        return StudyParts.names(draft.text(), list);
    }

    private void add() {
        int index = names().size();
        Route added = list.then(index);
        draft.edit(text -> {
            StudyText named = text.with(added, Node.of(Map.of(NAME, Draft.freeName(inputs ? "x" : "y", names()))));
            return inputs ? named.with(added.then("law"), Node.of("normal")) : named;
        });
        select(index);
        table.showSelection();
        Widgets.descendants(fields.control())
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .findFirst()
                .ifPresent(Text::setFocus);
    }

    private void refresh() {
        List<Node> items = StudyParts.items(draft.text(), list);
        selected = Math.min(Math.max(0, selected), items.size() - 1);
        Tables.fill(
                table,
                IntStream.range(0, items.size())
                        .mapToObj(list::then)
                        .map(item -> Stream.concat(
                                        Stream.of(draft.word(item.then(NAME)), draft.word(item.then("unit"))),
                                        inputs
                                                ? Stream.of(InputFields.describe(draft.text(), item))
                                                : Stream.of(
                                                        draft.word(item.then("along")), draft.word(item.then("error"))))
                                .toList())
                        .toList());
        table.select(selected);
        remove.setEnabled(selected >= 0);
        density.ifPresent(canvas -> (selected < 0
                        ? Optional.<Input>empty()
                        : new Diagnostics().attempt(() -> StudyParts.input(items, selected)))
                .ifPresentOrElse(
                        input -> canvas.show(small(
                                input.fit().isPresent()
                                        ? new ProbabilityPaper(input).small()
                                        : InputCharts.density(input))),
                        () -> canvas.explain(Messages.text("form.selectedInputDrawn"))));
    }

    /** There is no room for the name of the vertical axis. */
    private static Chart small(Chart chart) {
        return new Chart(
                chart.title(),
                chart.note(),
                chart.x(),
                new Chart.Axis("", chart.y().spacing()),
                chart.layers());
    }

    private void buildFields(Composite holder, int index) {
        if (index < 0) {
            return;
        }
        Route item = list.then(index);
        Composite row = OptionRows.row(holder, Messages.text("form.name"), 4);
        Text name = Widgets.text(row, Messages.text("form.name"));
        name.setToolTipText(Messages.text("form.newNameAlso"));
        Label unitLabel = OptionRows.narrow(name, Messages.text("form.unit"));
        GridDataFactory.swtDefaults().indent(OptionRows.INDENT, 0).applyTo(unitLabel);
        Option<?> unit = StudyParts.variableKeys().get(1);
        Control units = new FieldControls(draft)
                .oneLine(row, Messages.text("form.unit"), unit, draft.slot(item.then(unit.name())));
        units.setToolTipText(unit.help());
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(units);
        new NameField(name, new Notice(holder, Messages.text("form.aboutName")), draft, item.then(NAME), edits);
        if (inputs) {
            new InputFields(holder, draft, item);
        } else {
            OptionRows.of(holder, draft, item)
                    .addAll(
                            StudyParts.outputKeys().stream()
                                    .filter(key -> !StudyParts.variableKeys().contains(key))
                                    .toList(),
                            Option::rare,
                            Messages.text("form.moreThisOutput"));
        }
    }
}
