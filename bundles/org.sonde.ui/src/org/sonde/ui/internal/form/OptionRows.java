package org.sonde.ui.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sonde.options.Field;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.options.ValueTypes;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.messages.Words;
import org.sonde.ui.internal.widgets.Widgets;

/** A row for each option: its name, the field that suits its type, and its help. */
public final class OptionRows {
    /** Of a table under its title. */
    static final int INDENT = 16;

    private static final int LABEL_WIDTH = 132;
    private static final int SHORT_FIELD = 180;

    /** The options whose text is long, or whose items are texts with blanks in them. */
    private static final Set<String> ON_LINES = Set.of("require", "forbid", "conditions", "description");

    /** The options of one line that is often too long for a short field. */
    private static final Set<String> LONG = Set.of("formula", "regex", "anchor", "cells", "setup");

    private static final Set<String> OF_MOST_RULES = Set.of("file", "regex", "match", "variable");
    /** The options that name a table. */
    private static final Set<String> TABLES = Set.of("runs", "data", "measurements", "sample");

    private final Composite parent;
    private final Draft draft;
    private final String scope;
    private final Function<Route, Slot> slots;
    private final FieldControls controls;

    /**
     * {@code scope} is that of the {@link Words}, and {@code slots} gives the slot at a route that starts with an
     * option's name.
     */
    OptionRows(Composite parent, Draft draft, String scope, Function<Route, Slot> slots) {
        this.parent = parent;
        this.draft = draft;
        this.scope = scope;
        this.slots = slots;
        controls = new FieldControls(draft);
    }

    /** Rows for the keys of one group. */
    public static OptionRows of(Composite parent, Draft draft, Route group) {
        String section = group.steps().stream().findFirst().orElse("").toString();
        return new OptionRows(parent, draft, section, key -> draft.slot(group.then(key)));
    }

    /** Adds the options whose names pass a test. */
    public void add(List<Option<?>> options, Predicate<String> wanted) {
        options.stream().filter(option -> wanted.test(option.name())).forEach(this::add);
    }

    /**
     * Adds options. Those that are seldom needed are folded away under a title, unless they have a value or there are
     * no others.
     */
    void addAll(List<Option<?>> options, Predicate<Option<?>> seldom, String title) {
        List<Option<?>> folded = options.stream()
                .filter(option -> seldom.test(option)
                        && slots.apply(Route.of(option.name())).reader().get().isEmpty())
                .toList();
        boolean folding = !folded.isEmpty() && (folded.size() < options.size() || parent.getChildren().length > 0);
        options.stream().filter(option -> !folding || !folded.contains(option)).forEach(this::add);
        if (folding) {
            Widgets.folded(parent, title, content -> folded.forEach(new OptionRows(content, draft, scope, slots)::add));
        }
    }

    /** The rows of a group within this one. */
    private OptionRows within(Composite holder, Option<?> option, Route group) {
        return new OptionRows(holder, draft, option.name(), key -> slots.apply(group.then(key)));
    }

    /** Starts a row with its label, which lines up with those of other rows. */
    public static Composite row(Composite parent, String label, int columns) {
        Composite row = Widgets.grid(parent, columns);
        Label name = new Label(row, SWT.WRAP);
        name.setText(Widgets.literal(label));
        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(name);
        return row;
    }

    /** Gives a field a fixed width, and puts its help beside it. */
    static Label narrow(Control field, String help) {
        // GTK adds its trim to the hint, and a list has another trim than a text.
        int trim = field.computeSize(SHORT_FIELD, SWT.DEFAULT).x - SHORT_FIELD;
        GridDataFactory.swtDefaults().hint(SHORT_FIELD - trim, SWT.DEFAULT).applyTo(field);
        return Widgets.paragraph(field.getParent(), help);
    }

    void add(Option<?> option) {
        String label = Words.label(scope, option);
        String help = Words.help(scope, option);
        Field field = option.type().field();
        Slot slot = slots.apply(Route.of(option.name()));
        if (ON_LINES.contains(option.name()) || LONG.contains(option.name())) {
            wide(label, option, slot);
            return;
        }
        switch (field.kind()) {
            case CHOICE, OUTPUT, TEXT, NUMBERS -> {
                Control control = controls.oneLine(row(parent, label, 3), label, option, slot);
                narrow(control, help);
                // Free text, such as a title, may be long.
                if (option.type().equals(ValueTypes.TEXT) && option.fallback().isEmpty()) {
                    ((GridData) control.getLayoutData()).widthHint += SHORT_FIELD / 2;
                }
            }
            case ITEMS ->
                RowTable.create(
                        parent,
                        draft,
                        new RowTable.Texts(option.name(), label, label, help),
                        option.type().members(),
                        rowsOf(option));
            default -> {
                if (field.kind() == Field.Kind.GROUPS && field.byOutput()) {
                    groups(label, option);
                } else if (field.kind() == Field.Kind.OTHER
                        && !option.type().members().isEmpty()) {
                    Widgets.folded(parent, label, content -> {
                        Widgets.paragraph(content, help);
                        option.type().members().forEach(within(content, option, Route.of(option.name()))::add);
                    });
                } else {
                    wide(label, option, slot);
                }
            }
        }
    }

    private Rows rowsOf(Option<?> list) {
        return list.name().equals(StepRows.KEY)
                        && Contributed.SOLVER.options(draft.text()).contains(list)
                ? new StepRows(draft)
                : new ListRows(within -> slots.apply(Route.of(list.name()).then(within)));
    }

    /** A field across the row, with its help below. */
    private void wide(String label, Option<?> option, Slot slot) {
        Field.Kind kind = option.type().field().kind();
        boolean browsable = kind == Field.Kind.FILE || kind == Field.Kind.FILES;
        boolean onLines = kind == Field.Kind.PAIRS || ON_LINES.contains(option.name());
        boolean table = kind == Field.Kind.FILE && TABLES.contains(option.name());
        int fields = table ? 3 : browsable ? 2 : 1;
        Composite row = row(parent, label, 1 + fields);
        ((GridLayout) row.getLayout()).verticalSpacing = 2;
        Text text = onLines
                ? controls.lines(row, label, option, slot)
                : controls.bind(Widgets.text(row, label), option, slot);
        if (browsable) {
            Widgets.button(
                    row, kind == Field.Kind.FILE ? Messages.text("form.browse") : Messages.text("form.add"), () -> {
                        String before = text.getText();
                        browse(text, kind);
                        if (table
                                && !text.getText().equals(before)
                                && !TableDialog.accepts(text.getShell(), draft.text(), text.getText())) {
                            text.setText(before);
                        }
                    });
        }
        if (table) {
            Button preview = Widgets.named(
                    Widgets.button(
                            row,
                            Messages.text("form.preview"),
                            () -> TableDialog.show(
                                    text.getShell(),
                                    draft.text(),
                                    text.getText().strip())),
                    Messages.text("form.previewOf", label));
            draft.listen(preview, () -> preview.setEnabled(slot.reader().get().isPresent()));
        }
        Widgets.label(row, "");
        Label help = Widgets.paragraph(
                row, (Words.help(scope, option) + " " + syntax(option.type().field(), onLines)).strip());
        ((GridData) help.getLayoutData()).horizontalSpan = fields;
        if (option.name().equals("command")) {
            draft.listen(
                    row,
                    () -> Widgets.reveal(
                            row,
                            slot.reader().get().isPresent()
                                    || slots.apply(Route.of(StepRows.KEY))
                                            .reader()
                                            .get()
                                            .isEmpty()));
        }
    }

    private static String syntax(Field field, boolean onLines) {
        return switch (field.kind()) {
            case PAIRS -> field.byOutput() ? Messages.text("form.oneEachLine") : Messages.text("form.oneEachLineName");
            case TEXT -> "";
            case WORDS, FILES -> onLines ? Messages.text("form.oneEachLine2") : Messages.text("form.putQuotesAround");
            default -> onLines ? Messages.text("form.oneEachLine2") : "";
        };
    }

    private void browse(Text text, Field.Kind kind) {
        Path folder = Place.of(draft.text().file().toAbsolutePath()).folder();
        FileDialog dialog = new FileDialog(text.getShell(), SWT.OPEN);
        dialog.setText(Messages.text("form.chooseFile"));
        dialog.setFilterPath(folder.toString());
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .map(file -> (file.startsWith(folder) ? folder.relativize(file) : file).toString())
                .ifPresent(name -> text.setText(
                        kind == Field.Kind.FILE ? name : (text.getText() + " " + FieldText.quoted(name)).strip()));
    }

    /** The options of each output's group. One that Sonde knows is a sentence, with its keys folded away. */
    private void groups(String label, Option<?> option) {
        new Rebuilt<>(
                parent,
                draft,
                () -> StudyParts.names(draft.text(), StudyParts.OUTPUTS),
                (holder, outputs) -> outputs.forEach(output -> {
                    Widgets.heading(holder, label + " " + output);
                    Route group = Route.of(option.name(), output);
                    if (!option.name().equals("read")
                            || option.type().members().stream().anyMatch(Option::required)) {
                        within(holder, option, group)
                                .addAll(
                                        option.type().members(),
                                        member -> !member.required(),
                                        Messages.text("form.more", output));
                        return;
                    }
                    Label sentence = Widgets.paragraph(holder, "");
                    draft.listen(
                            sentence,
                            () -> Widgets.retext(
                                    sentence, new RuleText(draft.text(), StudyParts.SOLVER.then(group)).sentence()));
                    Widgets.folded(
                            holder,
                            Messages.text("form.changeRule", output),
                            content -> within(content, option, group)
                                    .addAll(
                                            option.type().members(),
                                            member -> !OF_MOST_RULES.contains(member.name()),
                                            Messages.text("form.more", output)));
                }));
    }
}
