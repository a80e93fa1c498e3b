package org.sonde.ui.internal.wizard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.text.Spelling;
import org.sonde.solver.Invocation;
import org.sonde.solver.wiring.DerivedRule;
import org.sonde.solver.wiring.Excerpt;
import org.sonde.solver.wiring.NumberSpan;
import org.sonde.solver.wiring.Series;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.ContributionForm;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.form.RuleText;
import org.sonde.ui.internal.form.VariablesForm;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.FolderViewer;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.Widgets;

/** The files of a trial run, in which a selected number becomes an output with its rule. */
final class OutputPanel implements NamingBar.Target {
    /** Which of the numbers that are like the selected one is wanted. */
    private enum Take {
        THIS,
        GREATEST,
        LEAST,
        GREATEST_MAGNITUDE,
        CURVE
    }

    private final Wiring wiring;
    private final Trials trials;
    private final FolderViewer viewer;
    private final Table table;
    private final Button remove;
    private Take take = Take.THIS;

    /** The last search, since the bar asks again at each key press. */
    private Map<List<Object>, Optional<Series>> searched = Map.of();

    OutputPanel(Composite parent, Wiring wiring, Trials trials) {
        this.wiring = wiring;
        this.trials = trials;
        viewer = new FolderViewer(parent, Widgets.grid(parent, 3));
        new NamingBar(parent, viewer.text(), Messages.text("wizard.makeOutput"), this);
        Composite row = Widgets.grid(parent, 2);
        table = Tables.create(
                row,
                Messages.text("wizard.outputsRead"),
                2,
                List.of(
                        Messages.text("wizard.output"),
                        Messages.text("wizard.valueRead"),
                        Messages.text("wizard.rule")),
                2,
                3,
                7);
        Composite buttons = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        FormulaBar formula = new FormulaBar(parent, wiring);
        GridDataFactory.fillDefaults()
                .applyTo(Widgets.button(buttons, Messages.text("wizard.addFormula2"), formula::open));
        remove = Widgets.button(
                buttons,
                Messages.text("wizard.remove"),
                () -> wiring.remove(StudyParts.OUTPUTS, table.getSelectionIndex()));
        GridDataFactory.fillDefaults().applyTo(remove);
        Widgets.folded(parent, Messages.text("wizard.outputsTheirRules"), content -> {
            new VariablesForm(content, wiring.draft(), StudyParts.OUTPUTS, wiring).allowAdding(false);
            new ContributionForm<>(content, wiring.draft(), Contributed.SOLVER)
                    .options(content, option -> option.type().field().byOutput());
        });
        table.addListener(SWT.Selection, event -> refresh());
    }

    FolderViewer viewer() {
        return viewer;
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
                                trials.value(names.get(i)).orElse(Messages.text("wizard.notReadYet")),
                                new RuleText(draft.text(), NewStudy.READ.then(names.get(i))).sentence()))
                        .toList());
        remove.setEnabled(table.getSelectionCount() > 0);
    }

    private static String label(Take take) {
        return switch (take) {
            case THIS -> Messages.text("wizard.thisNumber");
            case GREATEST -> Messages.text("wizard.greatestColumn");
            case LEAST -> Messages.text("wizard.leastColumn");
            case GREATEST_MAGNITUDE -> Messages.text("wizard.greatestMagnitude");
            case CURVE -> Messages.text("wizard.wholeColumnCurve");
        };
    }

    @Override
    public void addControl(Composite row, Runnable changed) {
        Choice<Take> choice = new Choice<>(row, Messages.text("wizard.take"), OutputPanel::label, next -> {
            take = next;
            changed.run();
        });
        choice.show(List.of(Take.values()), take);

        GridDataFactory.swtDefaults().applyTo(choice.control());
    }

    @Override
    public String describe(NumberSpan number) {
        String selected = NamingBar.Target.super.describe(number);
        return seriesOf(number)
                .map(series -> series.tables() > 1
                        ? Messages.text("wizard.oneTables", selected, series.tables())
                        : Messages.text("wizard.one", selected, series.count()))
                .orElse(selected);
    }

    private Optional<Series> seriesOf(NumberSpan number) {
        Excerpt file = viewer.excerpt().orElseThrow();
        List<Object> key = List.of(file, number);
        searched = searched.containsKey(key) ? searched : Map.of(key, Series.of(file, number));
        return searched.getOrDefault(key, Optional.empty());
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
        Map<String, Object> rule = new LinkedHashMap<>();
        if (!viewer.name().equals(Invocation.STANDARD_OUTPUT)) {
            rule.put("file", viewer.name());
        }
        rule.putAll(
                switch (take) {
                    case THIS -> ruleOfOne(number);
                    case CURVE ->
                        requireSeries(number)
                                .curveRule()
                                .orElseThrow(() -> Place.NOWHERE.refuse(
                                        Messages.text("wizard.curveRunsAlong"),
                                        Messages.text("wizard.clickNumberColumn")));
                    default -> requireSeries(number).rule(Spelling.of(take));
                });
        wiring.draft().edit(text -> text.with(NewStudy.READ.then(name), Node.of(rule)));
        wiring.draft()
                .slot(StudyParts.OUTPUTS
                        .then(StudyParts.names(wiring.draft().text(), StudyParts.OUTPUTS)
                                .indexOf(name))
                        .then("along"))
                .writer()
                .accept(
                        take == Take.CURVE
                                ? Optional.of(
                                        Node.of(requireSeries(number).along().getOrDefault("column", "time")))
                                : Optional.empty());
        wiring.setUnit(StudyParts.OUTPUTS, name, unit);
    }

    private Map<String, String> ruleOfOne(NumberSpan number) {
        return DerivedRule.of(viewer.excerpt().orElseThrow(), number)
                .orElseThrow(() -> Place.NOWHERE.refuse(
                        Messages.text("wizard.sondeCannotTell"), Messages.text("wizard.selectNumberLast")));
    }

    private Series requireSeries(NumberSpan number) {
        return seriesOf(number)
                .orElseThrow(() -> Place.NOWHERE.refuse(
                        Messages.text("wizard.thisNumberNo"), Messages.text("wizard.chooseThisNumber")));
    }
}
