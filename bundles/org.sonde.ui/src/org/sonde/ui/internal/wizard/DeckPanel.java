package org.sonde.ui.internal.wizard;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Listener;
import org.sonde.options.BadInputException;
import org.sonde.options.Place;
import org.sonde.report.chart.Palette;
import org.sonde.solver.wiring.Deck;
import org.sonde.solver.wiring.NumberSpan;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.Example;
import org.sonde.ui.internal.form.OptionRows;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.TextPane;
import org.sonde.ui.internal.widgets.Widgets;

/** Opens decks, and turns their numbers into placeholders. */
final class DeckPanel implements NamingBar.Target {
    private static final int MOST_MARKED = 5000;

    private final Wiring wiring;
    private final Combo path;
    private final TextPane pane;
    private final Button undo;
    private final Button close;
    private final Notice notice;
    private final Background opening;
    private final Deque<List<OpenDeck>> history = new ArrayDeque<>();
    private final Listener typing = event -> open();
    private Optional<Example> example = Optional.empty();
    private Optional<OpenDeck> shown = Optional.empty();

    DeckPanel(Composite parent, Wiring wiring) {
        this.wiring = wiring;
        Composite tools = OptionRows.row(parent, "Deck", 6);
        path = Widgets.wide(Widgets.named(new Combo(tools, SWT.DROP_DOWN), "Deck"));
        path.setToolTipText("Sonde works on a copy. You can open several files: this list has those that hold inputs.");
        Widgets.button(tools, "Open…", () -> {
            FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
            dialog.setText("Open the Deck");
            Optional.ofNullable(dialog.open()).ifPresent(path::setText);
        });
        close = Widgets.button(tools, "Close", () -> change(others().toList()));
        undo = Widgets.button(tools, "Undo", () -> set(history.pop()));
        pane = new TextPane(parent, tools, "Deck text");
        notice = new Notice(parent, "About the deck");
        new NamingBar(parent, pane.control(), "Make input", this);
        opening = new Background(parent, "Opening the deck");
        path.addListener(SWT.Modify, typing);
        Widgets.onEnter(path, this::open);
        wiring.draft().listen(parent, this::refresh);
    }

    @Override
    public Optional<NumberSpan> numberAt(int start, int end) {
        return shown.flatMap(open -> open.deck().numberAt(start, end));
    }

    @Override
    public List<String> taken() {
        return StudyParts.names(wiring.draft().text(), StudyParts.OUTPUTS);
    }

    @Override
    public void name(NumberSpan number, String name, String unit) {
        OpenDeck open = shown.orElseThrow();
        Deck named = new Deck(
                        open.deck().text(),
                        open.deck().charset(),
                        wiring.newStudy().nominals(),
                        open.deck().delimiters())
                .name(number, name);
        OpenDeck next = open.with(named, wiring.staging());
        change(decks().stream()
                .map(deck -> deck.name().equals(open.name()) ? next : deck)
                .toList());
        wiring.setUnit(StudyParts.INPUTS, name, unit);
    }

    private List<OpenDeck> decks() {
        return wiring.newStudy().decks();
    }

    private Stream<OpenDeck> others() {
        return decks().stream()
                .filter(deck ->
                        shown.filter(open -> open.name().equals(deck.name())).isEmpty());
    }

    private void open() {
        String typed = path.getText().strip();
        Optional<OpenDeck> known =
                decks().stream().filter(deck -> label(deck).equals(typed)).findFirst();
        Path staging = wiring.staging();
        List<String> delimiters = NewStudy.delimiters(wiring.draft().text());
        opening.<Runnable>request(
                Background.WHILE_TYPING,
                () -> {
                    try {
                        Optional<OpenDeck> deck = typed.isEmpty() || known.isPresent()
                                ? known
                                : Optional.of(OpenDeck.read(Path.of(typed), staging, delimiters));
                        return () -> opened(deck, known.isEmpty());
                    } catch (BadInputException | CannotGoOnException | InvalidPathException refusal) {
                        return () -> notice.show(Feedback.error(
                                String.valueOf(refusal.getMessage()).replace("\n  ", " ")));
                    }
                },
                Runnable::run);
    }

    private void opened(Optional<OpenDeck> deck, boolean fresh) {
        notice.show(Feedback.NONE);
        deck.ifPresent(open -> {
            if (fresh) {
                // A deck that was opened by mistake has no inputs, and is replaced.
                change(Stream.concat(
                                decks().stream()
                                        .filter(other -> !other.names().isEmpty()
                                                && !other.name().equals(open.name())),
                                Stream.of(open))
                        .toList());
            }
            display(deck);
        });
    }

    private void change(List<OpenDeck> next) {
        history.push(decks());
        set(next);
    }

    private void set(List<OpenDeck> next) {
        wiring.setDecks(next);
        refresh();
    }

    private void refresh() {
        if (!example.equals(wiring.newStudy().example())) {
            example = wiring.newStudy().example();
            history.clear();
        }
        Optional<OpenDeck> next = decks().stream()
                .filter(deck -> shown.filter(open -> open.original().equals(deck.original()))
                        .isPresent())
                .findFirst()
                .or(() -> decks().stream().reduce((earlier, later) -> later));
        if (!next.map(OpenDeck::template).equals(shown.map(OpenDeck::template))) {
            display(next);
        }
        undo.setEnabled(!history.isEmpty());
        close.setEnabled(shown.isPresent());
    }

    private void display(Optional<OpenDeck> deck) {
        shown = deck;
        path.removeListener(SWT.Modify, typing);
        path.setItems(decks().stream().map(this::label).toArray(String[]::new));
        path.setText(deck.map(this::label).orElse(""));
        path.setSelection(new Point(path.getText().length(), path.getText().length()));
        path.addListener(SWT.Modify, typing);
        pane.show(deck.map(open -> open.deck().text()).orElse(""));
        pane.control()
                .setStyleRanges(deck.stream()
                        .flatMap(open -> open.deck().placeholders().stream())
                        .limit(MOST_MARKED)
                        .map(placeholder -> new StyleRange(
                                placeholder.start(),
                                placeholder.end() - placeholder.start(),
                                Widgets.colour(Palette.INK),
                                Widgets.colour(Palette.PALE_BLUE),
                                SWT.BOLD))
                        .toArray(StyleRange[]::new));
    }

    /** An example's own place is inside a bundle, and means nothing to the user. */
    private String label(OpenDeck deck) {
        return example.filter(known -> deck.original()
                                .startsWith(Place.of(known.text().file()).folder()))
                        .isPresent()
                ? deck.name()
                : deck.original().toString();
    }
}
