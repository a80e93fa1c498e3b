package org.sonde.ui.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.sonde.options.Field;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.options.ValueTypes;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/** A row for each option: its name, the field that suits its type, and its help. */
public final class OptionRows {
    private static final int LABEL_WIDTH = 84;
    private static final int SHORT_FIELD = 150;

    /** A group with more keys than this does not fit on one line. */
    private static final int MOST_ON_A_LINE = 3;

    private final Composite parent;
    private final Draft draft;
    private final Function<Route, Slot> slots;

    /** {@code slots} gives the slot at a route that starts with an option's name. */
    OptionRows(Composite parent, Draft draft, Function<Route, Slot> slots) {
        this.parent = parent;
        this.draft = draft;
        this.slots = slots;
    }

    /** Rows for the keys of one group. */
    public static OptionRows of(Composite parent, Draft draft, Route group) {
        return new OptionRows(parent, draft, key -> draft.slot(group.then(key)));
    }

    /** Adds the options whose names pass a test. */
    public void add(List<Option<?>> options, Predicate<String> wanted) {
        options.stream().filter(option -> wanted.test(option.name())).forEach(this::add);
    }

    /** Adds options. Those that are seldom needed are folded away under a title, unless there are no others. */
    void addAll(List<Option<?>> options, String title) {
        List<Option<?>> rare = options.stream().filter(Option::rare).toList();
        options.stream()
                .filter(option -> !option.rare() || rare.size() == options.size())
                .forEach(this::add);
        if (!rare.isEmpty() && rare.size() < options.size()) {
            Widgets.folded(parent, title, content -> rare.forEach(new OptionRows(content, draft, slots)::add));
        }
    }

    /** The rows of a group within this one. */
    private OptionRows within(Composite holder, Route group) {
        return new OptionRows(holder, draft, key -> slots.apply(group.then(key)));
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
        String label = label(option);
        Field field = option.type().field();
        Slot slot = slots.apply(Route.of(option.name()));
        switch (field.kind()) {
            case CHOICE, OUTPUT -> narrow(oneLine(row(parent, label, 3), label, option, slot), option.help());
            case ITEMS -> items(label, option, slot);
            case TEXT, NUMBERS -> {
                Text text = bind(Widgets.text(row(parent, label, 3), label), option, slot);
                narrow(text, option.help());
                // Free text, such as a title or a regex, may be long.
                if (option.type().equals(ValueTypes.TEXT) && option.fallback().isEmpty()) {
                    ((GridData) text.getLayoutData()).widthHint *= 2;
                }
            }
            default -> {
                if (field.kind() == Field.Kind.GROUPS && field.byOutput()) {
                    groups(label, option);
                } else if (field.kind() == Field.Kind.OTHER
                        && !option.type().members().isEmpty()) {
                    Widgets.folded(parent, label, content -> {
                        Widgets.paragraph(content, option.help());
                        option.type().members().forEach(within(content, Route.of(option.name()))::add);
                    });
                } else {
                    wide(label, option, slot);
                }
            }
        }
    }

    private static String label(Option<?> option) {
        return option.name().substring(0, 1).toUpperCase(Locale.ROOT)
                + option.name().substring(1).replace('-', ' ');
    }

    /** A list to choose from if the option has one, and otherwise a text. */
    private Control oneLine(Composite row, String name, Option<?> option, Slot slot) {
        Field field = option.type().field();
        return switch (field.kind()) {
            case CHOICE -> choice(row, name, option, slot, field::choices);
            case OUTPUT -> choice(row, name, option, slot, () -> StudyParts.names(draft.text(), StudyParts.OUTPUTS));
            default -> bind(Widgets.text(row, name), option, slot);
        };
    }

    /** A button that adds a group, and a line for each group that there is. */
    private void items(String label, Option<?> option, Slot list) {
        Supplier<Integer> count = () -> list.reader().get().orElse(Node.of("")) instanceof Node.Sequence sequence
                ? sequence.items().size()
                : 0;
        narrow(
                Widgets.named(
                        Widgets.button(
                                row(parent, label, 3),
                                "Add",
                                () -> slots.apply(Route.of(option.name(), count.get()))
                                        .writer()
                                        .accept(Optional.of(Node.of(Map.of())))),
                        "Add to " + label),
                option.help());
        new Rebuilt<>(
                parent,
                draft,
                count,
                (holder, size) -> IntStream.range(0, size).forEach(index -> {
                    Route item = Route.of(option.name(), index);
                    String name = label + " " + (index + 1);
                    List<Option<?>> members = option.type().members();
                    boolean stacked = members.size() > MOST_ON_A_LINE;
                    Composite row =
                            row(holder, stacked ? "No. " + (index + 1) : "", stacked ? 2 : 2 + 2 * members.size());
                    for (Option<?> member : stacked ? List.<Option<?>>of() : members) {
                        Widgets.label(row, label(member));
                        oneLine(row, name + " " + member.name(), member, slots.apply(item.then(member.name())))
                                .setToolTipText(member.help());
                    }
                    Widgets.named(
                            Widgets.button(
                                    row,
                                    "Remove",
                                    () -> (size == 1 ? list : slots.apply(item))
                                            .writer()
                                            .accept(Optional.empty())),
                            "Remove " + name);
                    if (stacked) {
                        Composite indented = Widgets.grid(holder, 1);
                        ((GridData) indented.getLayoutData()).horizontalIndent = LABEL_WIDTH / 4;
                        within(indented, item).addAll(members, "More for no. " + (index + 1));
                    }
                }));
    }

    private Control choice(Composite row, String label, Option<?> option, Slot slot, Supplier<List<String>> words) {
        Choice<String> choice = new Choice<>(
                row,
                label,
                word -> word.isEmpty() ? "(none)" : word,
                word -> slot.writer().accept(FieldText.read(Field.Kind.CHOICE, word)));
        boolean mayBeEmpty = !option.required() && option.fallback().isEmpty();
        draft.listen(
                row,
                () -> choice.show(
                        Stream.concat(words.get().stream(), mayBeEmpty ? Stream.of("") : Stream.empty())
                                .toList(),
                        slot.reader()
                                .get()
                                .map(node -> FieldText.show(Field.Kind.CHOICE, node))
                                .or(option::fallback)
                                .orElse("")));
        return choice.control();
    }

    /** A field across the row, with its help below. */
    private void wide(String label, Option<?> option, Slot slot) {
        Field.Kind kind = option.type().field().kind();
        boolean browsable = kind == Field.Kind.FILE || kind == Field.Kind.FILES;
        Composite row = row(parent, label, browsable ? 3 : 2);
        Text text = bind(kind == Field.Kind.PAIRS ? lines(row, label) : Widgets.text(row, label), option, slot);
        if (browsable) {
            Widgets.button(row, kind == Field.Kind.FILE ? "Browse…" : "Add…", () -> browse(text, kind));
        }
        Widgets.label(row, "");
        String syntax = switch (kind) {
            case PAIRS ->
                " One on each line, as " + (option.type().field().byOutput() ? "output" : "name") + " = value.";
            case WORDS, FILES -> " Put quotes around a value that has a space.";
            default -> "";
        };
        Label help = Widgets.paragraph(row, option.help() + syntax);
        ((GridData) help.getLayoutData()).horizontalSpan = browsable ? 2 : 1;
    }

    private static Text lines(Composite row, String label) {
        Text text = Widgets.wide(Widgets.named(new Text(row, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL), label));
        ((GridData) text.getLayoutData()).heightHint = 3 * text.getLineHeight();
        return text;
    }

    private void browse(Text text, Field.Kind kind) {
        Path folder = Place.of(draft.text().file().toAbsolutePath()).folder();
        FileDialog dialog = new FileDialog(text.getShell(), SWT.OPEN);
        dialog.setText("Choose a File");
        dialog.setFilterPath(folder.toString());
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .map(file -> (file.startsWith(folder) ? folder.relativize(file) : file).toString())
                .ifPresent(name -> text.setText(
                        kind == Field.Kind.FILE ? name : (text.getText() + " " + FieldText.quoted(name)).strip()));
    }

    /** The options of each output's group. */
    private void groups(String label, Option<?> option) {
        new Rebuilt<>(
                parent,
                draft,
                () -> StudyParts.names(draft.text(), StudyParts.OUTPUTS),
                (holder, outputs) -> outputs.forEach(output -> {
                    Widgets.heading(holder, label + " " + output);
                    within(holder, Route.of(option.name(), output))
                            .addAll(option.type().members(), "More for " + output);
                }));
    }

    private Text bind(Text text, Option<?> option, Slot slot) {
        Field.Kind kind = option.type().field().kind();
        text.setMessage(option.fallback().orElse(""));

        Listener typing = event -> slot.writer().accept(FieldText.read(kind, text.getText()));
        draft.listen(text, () -> {
            text.removeListener(SWT.Modify, typing);
            // Text that means the value already is left as it was typed.
            if (!Draft.same(FieldText.read(kind, text.getText()), slot.reader().get())) {
                text.setText(slot.reader()
                        .get()
                        .map(node -> FieldText.show(kind, node))
                        .orElse(""));
            }
            text.addListener(SWT.Modify, typing);
        });
        return text;
    }
}
