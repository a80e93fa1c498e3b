package org.sonde.ui.internal.form;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.BadInputException;
import org.sonde.options.Node;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.study.text.YamlWriter;
import org.sonde.ui.internal.messages.Messages;

/** The text of a study while forms edit it. For the UI thread. */
public final class Draft {
    private final Set<Runnable> listeners = new LinkedHashSet<>();
    private StudyText text;
    private int depth;
    private String question = "";
    private Optional<Control> typedIn = Optional.empty();

    public Draft(StudyText text) {
        this.text = text;
    }

    public StudyText text() {
        return text;
    }

    /** The question whose form is shown: the one that was last turned to, or else the first. Empty for a lone goal. */
    String question() {
        List<String> names = text.keys(StudyParts.QUESTIONS);
        return names.contains(question) ? question : names.stream().findFirst().orElse("");
    }

    public void turnTo(String name) {
        question = name;
        refresh();
    }

    /**
     * A draft that has one question as its goal, for the forms of a goal. It and this one follow each other until the
     * owner is disposed.
     */
    Draft about(String name, Control owner) {
        Route route = StudyParts.QUESTIONS.then(name);
        UnaryOperator<StudyText> projected =
                whole -> put(whole, StudyParts.GOAL, whole.get(route)).without(StudyParts.QUESTIONS);
        Draft part = new Draft(projected.apply(text));
        listen(owner, () -> {
            if (text.get(route).isPresent() && !part.isNotifying()) {
                part.replace(projected.apply(text));
            }
        });
        part.listen(owner, () -> {
            if (!isNotifying()) {
                typedIn = part.typedIn;
                edit(whole -> {
                    StudyText next = whole;
                    for (String key : Lists.concat(whole.keys(route), part.text.keys(StudyParts.GOAL))) {
                        next = put(next, route.then(key), part.text.get(StudyParts.GOAL.then(key)));
                    }
                    return next;
                });
                typedIn = Optional.empty();
            }
        });
        return part;
    }

    /** Calls a listener now, and after each change until its owner is disposed. */
    public void listen(Control owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        listener.run();
    }

    public void replace(StudyText next) {
        if (next.text().equals(text.text()) && next.file().equals(text.file())) {
            return;
        }
        text = next;
        refresh();
    }

    /** Calls the listeners, also for a change that lies outside the text. */
    public void refresh() {
        depth++;
        try {
            for (Runnable listener : List.copyOf(listeners)) {
                if (listeners.contains(listener)) {
                    listener.run();
                }
            }
        } finally {
            depth--;
        }
    }

    /** Whether listeners are being called. A control that changes then was changed by them, and not by the user. */
    boolean isNotifying() {
        return depth > 0;
    }

    /** Makes the change that a key press in a field asks for. */
    void type(Control field, Runnable change) {
        typedIn = Optional.of(field);
        try {
            change.run();
        } finally {
            typedIn = Optional.empty();
        }
    }

    /** The field whose typing caused the change that listeners are being told of, if any. */
    public Optional<Control> typedIn() {
        return typedIn;
    }

    /** Makes several changes as one. */
    public void edit(UnaryOperator<StudyText> change) {
        try {
            replace(change.apply(text));
        } catch (BadInputException anchorOrOddLayout) {
            MessageDialog.openError(null, "Sonde", Messages.text("form.formCannotChange"));
        }
    }

    public Slot slot(Route route) {
        return new Slot(() -> text.get(route), value -> edit(old -> put(old, route, value)));
    }

    /** The single value at a route; empty if there is none. */
    public String word(Route route) {
        return text.word(route);
    }

    /** The text with a value set or removed. It is unchanged if it already has that value. */
    public static StudyText put(StudyText text, Route route, Optional<Node> value) {
        return same(text.get(route), value)
                ? text
                : value.map(node -> text.with(route, node)).orElseGet(() -> text.without(route));
    }

    /** Whether two values are the same, wherever they were written. */
    public static boolean same(Optional<Node> first, Optional<Node> second) {
        return first.map(YamlWriter::flow).equals(second.map(YamlWriter::flow));
    }

    /** The first of {@code x1}, {@code x2} and so on, for the stem {@code x}, that is not taken. */
    public static String freeName(String stem, List<String> taken) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> stem + n)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
    }
}
