package org.sonde.ui.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.text.Decimals;
import org.sonde.study.text.Route;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.Widgets;

/** The choices of an input in rows, and their properties in columns. */
final class CatalogueTable {
    private static final int MOST_PROPERTIES_SHOWN = 12;

    private final Draft draft;
    private final Slot slot;
    private final Notice notice;
    private final Rebuilt<Integer> grid;

    /** The first row has the names of the properties, and the first column those of the choices. */
    private List<List<String>> cells = new ArrayList<>();

    private Optional<Node> written = Optional.empty();
    private int version;

    CatalogueTable(Composite parent, Draft draft, Slot slot) {
        this.draft = draft;
        this.slot = slot;
        grid = new Rebuilt<>(parent, draft, this::follow, (holder, any) -> build(holder));
        Composite row = Widgets.grid(parent, 3);
        ((GridData) row.getLayoutData()).horizontalIndent = OptionRows.INDENT;
        Widgets.button(
                row,
                Messages.text("form.addChoice"),
                () -> reshape(() -> {
                    List<String> copy = new ArrayList<>(cells.get(cells.size() - 1));
                    copy.set(0, Draft.freeName("choice", column(0)));
                    cells.add(copy);
                }));
        Widgets.button(
                row,
                Messages.text("form.addProperty"),
                () -> reshape(() -> {
                    String name = Draft.freeName("p", cells.get(0));
                    cells.forEach(line -> line.add(line == cells.get(0) ? name : ""));
                }));
        Widgets.paragraph(row, Messages.text("form.decksFormulasUse"));
        notice = new Notice(parent, Messages.text("form.aboutCatalogue"));
    }

    /**
     * Takes the cells from the study, unless that has what they wrote. Returns a number that changes with their shape.
     */
    private int follow() {
        Optional<Node> choices = slot.reader().get();
        if (cells.isEmpty() || !Draft.same(choices, written)) {
            written = choices;
            cells = cellsOf(choices.orElse(Node.of(List.of())));
            version++;
        }
        return version;
    }

    private static List<List<String>> cellsOf(Node choices) {
        Map<String, Node> rows = new LinkedHashMap<>();
        if (choices instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> rows.put(entry.key(), entry.value()));
        } else if (choices instanceof Node.Sequence list) {
            list.items().forEach(name -> rows.put(FieldText.plain(name), name));
        }
        List<String> properties = rows.values().stream()
                .flatMap(row -> row instanceof Node.Mapping group
                        ? group.entries().stream().map(Entry::key)
                        : Stream.<String>empty())
                .distinct()
                .toList();
        List<List<String>> cells = new ArrayList<>();
        cells.add(new ArrayList<>(
                Stream.concat(Stream.of(""), properties.stream()).toList()));
        rows.forEach((name, row) -> cells.add(new ArrayList<>(Stream.concat(
                        Stream.of(name),
                        properties.stream()
                                .map(key -> Route.of(key)
                                        .in(row)
                                        .map(FieldText::plain)
                                        .orElse("")))
                .toList())));
        return cells;
    }

    private void build(Composite holder) {
        int columns = Math.min(cells.get(0).size(), 1 + MOST_PROPERTIES_SHOWN);
        Composite table = Widgets.grid(holder, columns + 1);
        ((GridLayout) table.getLayout()).verticalSpacing = 2;
        ((GridData) table.getLayoutData()).horizontalIndent = OptionRows.INDENT;
        Widgets.paragraph(table, Messages.text("form.choice"));
        for (int column = 1; column < columns; column++) {
            cell(table, Messages.text("form.property", column), 0, column)
                    .setToolTipText(Messages.text("form.propertyNameRemove"));
        }
        Widgets.label(table, "");
        for (int row = 1; row < cells.size(); row++) {
            int index = row;
            cell(table, Messages.text("form.choice2", row), row, 0);
            for (int column = 1; column < columns; column++) {
                cell(table, Messages.text("form.choiceProperty", row, column), row, column);
            }
            Widgets.named(
                            Widgets.button(
                                    table, Messages.text("form.remove"), () -> reshape(() -> cells.remove(index))),
                            Messages.text("form.removeChoice", row))
                    .setEnabled(cells.size() > 2);
        }
        if (columns < cells.get(0).size()) {
            Widgets.paragraph(holder, Messages.text("form.otherPropertiesAre"));
        }
    }

    private Text cell(Composite table, String name, int row, int column) {
        Text text = Widgets.text(table, name);
        text.setText(cells.get(row).get(column));
        text.addListener(SWT.Modify, event -> {
            cells.get(row).set(column, text.getText().strip());
            draft.type(text, this::write);
        });
        return text;
    }

    private void reshape(Runnable change) {
        change.run();
        version++;
        write();
        grid.update();
    }

    /** A property may be a word, but a word among numbers is likely a slip. */
    private Feedback mixedColumn() {
        return IntStream.range(1, cells.get(0).size())
                .mapToObj(this::column)
                .filter(values ->
                        values.stream().anyMatch(value -> Decimals.parse(value).isPresent()))
                .flatMap(List::stream)
                .filter(value -> !value.isEmpty() && Decimals.parse(value).isEmpty())
                .findFirst()
                .map(word -> Feedback.warning(Messages.text("form.notNumberOthers", word)))
                .orElse(Feedback.NONE);
    }

    private List<String> column(int index) {
        return cells.stream().skip(1).map(row -> row.get(index)).toList();
    }

    /** A file cannot hold the same key twice, so the study keeps its last catalogue until the names differ. */
    private void write() {
        List<String> header = cells.get(0);
        List<String> properties =
                header.stream().filter(name -> !name.isEmpty()).toList();
        List<String> names = column(0);
        if (Set.copyOf(names).size() < names.size()
                || names.contains("")
                || Set.copyOf(properties).size() < properties.size()) {
            notice.show(Feedback.prompt(Messages.text("form.giveEachChoice")));
            return;
        }
        notice.show(mixedColumn());
        Map<String, Map<String, String>> choices = new LinkedHashMap<>();
        for (List<String> row : cells.subList(1, cells.size())) {
            Map<String, String> values = new LinkedHashMap<>();
            properties.forEach(property -> values.put(property, row.get(header.indexOf(property))));
            choices.put(row.get(0), values);
        }
        written = Optional.of(Node.of(properties.isEmpty() ? names : choices));
        slot.writer().accept(written);
    }
}
