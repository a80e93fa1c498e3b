package org.sonde.ui.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.sonde.options.Field;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.messages.Words;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/** Controls that show a slot of the draft, and write to it. */
final class FieldControls {
    private static final Set<String> LIMITS = Set.of("above", "below");
    private static final List<String> MATCHES = List.of("last", "first", "greatest", "least", "greatest-magnitude");

    private final Draft draft;

    FieldControls(Draft draft) {
        this.draft = draft;
    }

    /** A list to choose from if the option has one, and otherwise a text. */
    Control oneLine(Composite row, String name, Option<?> option, Slot slot) {
        Field field = option.type().field();
        if (field.kind() == Field.Kind.TEXT && LIMITS.contains(option.name())) {
            return suggesting(row, name, slot, () -> StudyParts.names(draft.text(), StudyParts.INPUTS));
        }
        if (field.kind() == Field.Kind.TEXT && option.name().equals("match")) {
            return suggesting(row, name, slot, () -> MATCHES);
        }
        return switch (field.kind()) {
            case CHOICE -> choice(row, name, option, slot, field::choices);
            case OUTPUT -> choice(row, name, option, slot, () -> StudyParts.names(draft.text(), StudyParts.OUTPUTS));
            default -> bind(Widgets.text(row, name), option, slot);
        };
    }

    /** A text of several lines. It holds pairs, a text, or else one item of a list on each line. */
    Text lines(Composite row, String name, Option<?> option, Slot slot) {
        Text text = Widgets.lines(row, name, option.type().field().kind() == Field.Kind.PAIRS ? 3 : 2);
        if (List.of(Field.Kind.PAIRS, Field.Kind.TEXT)
                .contains(option.type().field().kind())) {
            return bind(text, option, slot);
        }
        link(text, text::getText, text::setText, slot, FieldText::readLines, FieldText::showLines);
        return text;
    }

    Text bind(Text text, Option<?> option, Slot slot) {
        Field.Kind kind = option.type().field().kind();
        text.setMessage(option.fallback().orElse(""));
        link(
                text,
                text::getText,
                text::setText,
                slot,
                typed -> FieldText.read(kind, typed),
                node -> FieldText.show(kind, node));
        return text;
    }

    /** A text with a list of likely values. */
    private Control suggesting(Composite row, String name, Slot slot, Supplier<List<String>> words) {
        Combo combo = Widgets.wide(Widgets.named(new Combo(row, SWT.DROP_DOWN), name));
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        // Setting the items would clear the text.
        draft.listen(combo, () -> {
            if (!List.of(combo.getItems()).equals(words.get())) {
                combo.remove(0, combo.getItemCount() - 1);
                words.get().forEach(combo::add);
            }
        });
        link(
                combo,
                combo::getText,
                combo::setText,
                slot,
                typed -> FieldText.read(Field.Kind.TEXT, typed),
                node -> FieldText.show(Field.Kind.TEXT, node));
        return combo;
    }

    private Control choice(Composite row, String name, Option<?> option, Slot slot, Supplier<List<String>> words) {
        boolean ours = option.type().field().kind() == Field.Kind.CHOICE;
        Choice<String> choice = new Choice<>(
                row,
                name,
                word -> word.isEmpty() ? Messages.text("form.none") : ours ? Words.value(word) : word,
                word -> slot.writer().accept(FieldText.read(Field.Kind.CHOICE, word)));
        boolean mayBeEmpty = !option.required() && option.fallback().isEmpty();
        draft.listen(
                choice.control(),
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

    private void link(
            Control control,
            Supplier<String> typed,
            Consumer<String> setter,
            Slot slot,
            Function<String, Optional<Node>> reading,
            Function<Node, String> showing) {
        Listener writing = event -> {
            if (!draft.isNotifying()) {
                draft.type(control, () -> slot.writer().accept(reading.apply(typed.get())));
            }
        };
        draft.listen(control, () -> {
            // Text that means the value already is left as it was typed.
            if (!draft.typedIn().equals(Optional.of(control))
                    && !Draft.same(reading.apply(typed.get()), slot.reader().get())) {
                setter.accept(slot.reader().get().map(showing).orElse(""));
            }
        });
        control.addListener(SWT.Modify, writing);
    }
}
