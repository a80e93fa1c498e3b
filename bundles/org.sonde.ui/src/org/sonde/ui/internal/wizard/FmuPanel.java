package org.sonde.ui.internal.wizard;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostics;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.ValueTypes;
import org.sonde.solver.wiring.FmuDescription;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.Widgets;

/** Lists the variables of the study's FMU, to tick as inputs and outputs. */
final class FmuPanel {
    private static final int MOST_ROWS = 500;

    private final Draft draft;
    private final Text filter;
    private final Table table;
    private final Notice notice;
    private final Background reading;
    private String file = "";
    private List<FmuDescription.Variable> all = List.of();
    private List<FmuDescription.Variable> shown = List.of();

    FmuPanel(Composite parent, Draft draft) {
        this.draft = draft;
        Composite tools = Widgets.grid(parent, 2);
        Widgets.paragraph(tools, Messages.text("wizard.fmuTick"));
        filter = Widgets.named(new Text(tools, SWT.SEARCH | SWT.ICON_SEARCH), Messages.text("wizard.fmuFind"));
        filter.setMessage(Messages.text("wizard.fmuFind"));
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(filter);
        table = Widgets.growing(
                Widgets.named(
                        new Table(parent, SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION),
                        Messages.text("wizard.fmuVariables")),
                90);
        table.setHeaderVisible(true);
        List<String> header = List.of(
                Messages.text("wizard.fmuVariable"),
                Messages.text("wizard.fmuBecomes"),
                Messages.text("wizard.unit"),
                Messages.text("wizard.fmuStart"),
                Messages.text("wizard.fmuDescription"));
        for (int k = 0; k < header.size(); k++) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(header.get(k));
            column.setWidth(k == 0 ? 220 : k == 1 ? 150 : 100);
        }
        notice = new Notice(parent, Messages.text("wizard.aboutFmu"));
        reading = new Background(parent, Messages.text("wizard.readingFmu"));
        filter.addListener(SWT.Modify, event -> fill());
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                draft.edit(text -> new FmuTicks(text).toggled(shown.get(table.indexOf((TableItem) event.item))));
            }
        });
        draft.listen(table, this::follow);
    }

    private void follow() {
        String next = draft.word(StudyParts.SOLVER.then("file"));
        if (next.equals(file)) {
            fill();
            return;
        }
        file = next;
        Place place = Place.of(draft.text().file());
        // The page's own check says why a file cannot be read.
        reading.request(
                Background.WHILE_TYPING,
                () -> new Diagnostics()
                        .attempt(() -> FmuTicks.offered(
                                FmuDescription.read(ValueTypes.FILE.read("file", new Node.Scalar(next, place)), place)))
                        .orElse(List.of()),
                found -> {
                    all = found;
                    fill();
                });
    }

    private void fill() {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<FmuDescription.Variable> found = Lists.filter(
                all,
                each -> (each.name() + " " + each.description())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted));
        shown = found.subList(0, Math.min(found.size(), MOST_ROWS));
        FmuTicks ticks = new FmuTicks(draft.text());
        Tables.fill(
                table,
                Lists.map(
                        shown,
                        each -> List.of(
                                each.name(),
                                ((FmuTicks.isInput(each)
                                                        ? Messages.text("wizard.fmuInput")
                                                        : Messages.text("wizard.fmuOutput"))
                                                + " " + ticks.nameOf(each).orElse(""))
                                        .strip(),
                                each.unit(),
                                each.start(),
                                each.description())));
        IntStream.range(0, shown.size())
                .forEach(row -> table.getItem(row)
                        .setChecked(ticks.nameOf(shown.get(row)).isPresent()));
        notice.show(
                found.size() > MOST_ROWS
                        ? Feedback.note(Messages.text("wizard.fmuMore", found.size() - MOST_ROWS))
                        : Feedback.NONE);
    }
}
