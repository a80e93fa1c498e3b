package org.sonde.ui.internal.wizard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.sonde.study.text.Route;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.ContributionForm;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.form.VariablesForm;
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
        new NamingBar(parent, viewer.text(), "Make output", this);
        Composite row = Widgets.grid(parent, 2);
        table = Tables.create(row, "Outputs read", 2, List.of("Output", "Value read", "From"), 2, 3, 7);
        Composite buttons = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        FormulaBar formula = new FormulaBar(parent, wiring);
        GridDataFactory.fillDefaults().applyTo(Widgets.button(buttons, "Add formula", formula::open));
        remove = Widgets.button(buttons, "Remove", () -> wiring.remove(StudyParts.OUTPUTS, table.getSelectionIndex()));
        GridDataFactory.fillDefaults().applyTo(remove);
        Widgets.folded(parent, "The outputs and their rules in detail", content -> {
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
                                trials.value(names.get(i)).orElse("not read yet"),
                                source(NewStudy.READ.then(names.get(i)))))
                        .toList());
        remove.setEnabled(table.getSelectionCount() > 0);
    }

    private String source(Route rule) {
        Function<String, String> key = name -> wiring.draft().word(rule.then(name));
        if (!key.apply("formula").isEmpty()) {
            return "The formula " + key.apply("formula");
        }
        String file = key.apply("file").isEmpty() ? "Standard output" : key.apply("file");
        if (wiring.draft().text().get(rule.then("along")).isPresent()) {
            return file + ": a curve";
        }
        String match = key.apply("match");
        return Stream.of(Take.values())
                .filter(extreme -> Spelling.of(extreme).equals(match))
                .findFirst()
                .map(extreme -> file + ": " + label(extreme).toLowerCase(Locale.ROOT))
                .orElseGet(() -> match.contains(" ")
                        ? file + ", line " + match + " that look like it"
                        : file + ", the " + (match.isEmpty() ? "last" : match) + " line that looks like it");
    }

    private static String label(Take take) {
        return switch (take) {
            case THIS -> "This number";
            case GREATEST -> "Greatest of its column";
            case LEAST -> "Least of its column";
            case GREATEST_MAGNITUDE -> "Greatest magnitude";
            case CURVE -> "Whole column, as a curve";
        };
    }

    @Override
    public void addControl(Composite row, Runnable changed) {
        Choice<Take> choice = new Choice<>(row, "Take", OutputPanel::label, next -> {
            take = next;
            changed.run();
        });
        choice.show(List.of(Take.values()), take);
        choice.control()
                .setToolTipText(
                        "In a table, the greatest value may be in another row in the next run. Of several tables, all count; a curve takes the last");
        GridDataFactory.swtDefaults().applyTo(choice.control());
    }

    @Override
    public String describe(NumberSpan number) {
        String selected = NamingBar.Target.super.describe(number);
        return seriesOf(number)
                .map(series -> series.tables() > 1
                        ? selected + ", in one of " + series.tables() + " tables"
                        : selected + ", one of " + series.count())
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
                                        "A curve runs along the first column of its table, and this number has none before it.",
                                        "Click a number in the column of the values."));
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
                        "Sonde cannot tell this line from the others like it.",
                        "Select the number in the last such line, or have the solver print it with a label."));
    }

    private Series requireSeries(NumberSpan number) {
        return seriesOf(number)
                .orElseThrow(() -> Place.NOWHERE.refuse(
                        "This number is in no table with a heading, and no other line has its label.",
                        "Choose This number, or select another."));
    }
}
