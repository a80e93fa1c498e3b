package org.sonde.ui.internal.wizard;

import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Listener;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.BadInputException;
import org.sonde.options.Place;
import org.sonde.report.chart.Palette;
import org.sonde.solver.wiring.Deck;
import org.sonde.solver.wiring.NumberSpan;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.TextPane;
import org.sonde.ui.internal.widgets.Theme;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** Opens decks, and turns their numbers into placeholders. */
final class DeckPanel implements NamingBar.Target {
    private static final int MOST_MARKED = 5000;

    private final Wiring wiring;
    private final Combo path;
    private final TextPane pane;
    private final Button undo;
    private final Button close;
    private final Button edit;
    private final Button reload;
    private final Notice notice;
    private final Background opening;
    private final Deque<List<OpenDeck>> history = new ArrayDeque<>();
    private final Runnable showRemoval;
    private final Listener typing = event -> open();
    private NewStudy.Origin origin = NewStudy.Origin.NONE;
    private Optional<Button> remove = Optional.empty();
    private Optional<OpenDeck> shown = Optional.empty();

    DeckPanel(Composite parent, Wiring wiring) {
        this.wiring = wiring;
        Composite tools = Widgets.grid(parent, 8);
        Widgets.label(tools, Messages.text("wizard.file"));
        path = Widgets.wide(Widgets.named(new Combo(tools, SWT.DROP_DOWN), Messages.text("wizard.deck")));
        path.setToolTipText(Messages.text("wizard.sondeWorksCopy"));
        Widgets.button(tools, Messages.text("wizard.open"), () -> {
            FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
            dialog.setText(Messages.text("wizard.openDeck"));
            Optional.ofNullable(dialog.open()).ifPresent(path::setText);
        });
        edit = Widgets.button(tools, Messages.text("wizard.edit"), this::edit);
        edit.setToolTipText(Messages.text("wizard.editAbout"));
        reload = Widgets.button(tools, Messages.text("wizard.reload"), this::reload);
        reload.setToolTipText(Messages.text("wizard.reloadAbout"));
        close = Widgets.button(tools, Messages.text("wizard.close"), () -> change(others().toList(), text -> text));
        undo = Widgets.button(tools, Messages.text("wizard.undo"), () -> wiring.setDecks(history.pop(), text -> text));
        pane = new TextPane(parent, tools, Messages.text("wizard.deckText"));
        notice = new Notice(parent, Messages.text("wizard.aboutDeck"));
        new NamingBar(parent, pane.control(), Messages.text("wizard.makeInput"), this);
        showRemoval = () ->
                remove.ifPresent(button -> button.setEnabled(inputAtCaret().isPresent()));
        pane.control().addCaretListener(event -> UiThread.later(parent, showRemoval));
        opening = new Background(parent, Messages.text("wizard.openingDeck"));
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
        String input = Deck.inputOf(name);
        int index = StudyParts.names(wiring.draft().text(), StudyParts.INPUTS).indexOf(input);
        boolean catalogue = index >= 0
                && wiring.draft()
                        .text()
                        .get(StudyParts.INPUTS.then(index).then("choices"))
                        .isPresent();
        if (index >= 0 && catalogue == input.equals(name)) {
            throw catalogue
                    ? Place.NOWHERE.refuse(
                            Messages.text("wizard.catalogue", input), Messages.text("wizard.nameOneProperties", input))
                    : Place.NOWHERE.refuse(
                            Messages.text("wizard.noCatalogueSo", input), Messages.text("wizard.chooseAnotherName"));
        }
        replace(open.deck().withNominals(wiring.newStudy().nominals()).name(number, name));
        if (input.equals(name)) {
            wiring.setUnit(StudyParts.INPUTS, name, unit);
        } else {
            wiring.draft()
                    .edit(text -> WiredVariables.withProperty(
                            text, input, name.substring(input.length() + 1), number.value()));
        }
    }

    @Override
    public void addControl(Composite row, Runnable changed) {
        Button button = Widgets.button(
                row,
                Messages.text("wizard.removeInput"),
                () -> inputAtCaret()
                        .ifPresent(input -> change(
                                decks().stream()
                                        .map(open -> open.with(open.deck().without(input), wiring.staging()))
                                        .toList(),
                                text -> text)));
        button.setToolTipText(Messages.text("wizard.clickMarkedInput"));
        button.setEnabled(false);
        remove = Optional.of(button);
    }

    private Optional<String> inputAtCaret() {
        int caret = pane.control().getCaretOffset();
        return shown.flatMap(open -> open.deck().placeholderAt(caret))
                .flatMap(found -> found.names().stream().findFirst());
    }

    /** Gives the deck on show another text. */
    private void replace(Deck deck) {
        OpenDeck next = shown.orElseThrow().with(deck, wiring.staging());
        change(Lists.map(decks(), other -> other.name().equals(next.name()) ? next : other), text -> text);
    }

    private void edit() {
        Deck deck = shown.orElseThrow().deck();
        DeckDialog.edit(
                        path.getShell(),
                        shown.orElseThrow().name(),
                        deck,
                        pane.control().getTopIndex())
                .ifPresent(this::replace);
    }

    private void reload() {
        OpenDeck open = shown.orElseThrow();
        notice.show(Feedback.of(() -> {
            Deck next = open.reloaded();
            replace(next);
            List<String> lost = Lists.filter(open.names(), name -> !next.names().contains(name));
            return lost.isEmpty()
                    ? Feedback.note(Messages.text("wizard.reloaded"))
                    : Feedback.warning(Messages.text("wizard.reloadedWithout", String.join(", ", lost)));
        }));
    }

    /** Another page may rename an input, and an earlier deck would then bring the former name back. */
    void forgetHistory() {
        history.clear();
        refresh();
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
        NewStudy study = wiring.newStudy();
        opening.<Runnable>request(
                Background.WHILE_TYPING,
                () -> {
                    try {
                        if (typed.isEmpty() || known.isPresent()) {
                            return () -> {
                                notice.show(Feedback.NONE);
                                known.ifPresent(any -> display(known));
                            };
                        }
                        DeckOpening fresh = DeckOpening.read(typed, study, wiring.staging());
                        return () -> opened(fresh);
                    } catch (BadInputException | CannotGoOnException | InvalidPathException refusal) {
                        return () -> notice.show(Feedback.error(
                                String.valueOf(refusal.getMessage()).replace("\n  ", " ")));
                    }
                },
                Runnable::run);
    }

    private void opened(DeckOpening fresh) {
        OpenDeck open = fresh.deck();
        StudyText text = fresh.applyTo(wiring.newStudy());
        // A deck that was opened by mistake has no inputs, and is replaced. One that includes the new deck stays.
        List<OpenDeck> kept = decks().stream()
                .filter(other -> !other.name().equals(open.name())
                        && (!other.names().isEmpty()
                                || other.deck().text().contains(open.name())
                                || origin.text().isPresent()))
                .toList();
        change(
                Stream.concat(kept.stream(), Stream.of(open)).toList(),
                before -> Draft.put(text, NewStudy.FIELD_WIDTH, before.get(NewStudy.FIELD_WIDTH)));
        display(Optional.of(open));
        notice.show(fresh.feedback());
    }

    private void change(List<OpenDeck> next, UnaryOperator<StudyText> change) {
        history.push(decks());
        wiring.setDecks(next, change);
    }

    private void refresh() {

        if (!origin.equals(wiring.newStudy().origin())) {
            origin = wiring.newStudy().origin();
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
        Stream.of(close, edit, reload).forEach(button -> button.setEnabled(shown.isPresent()));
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
                                Widgets.colour(Theme.of(pane.control()).adapted(Palette.INK)),
                                Widgets.colour(Theme.of(pane.control()).adapted(Palette.PALE_BLUE)),
                                SWT.BOLD))
                        .toArray(StyleRange[]::new));
        showRemoval.run();
    }

    /**
     * A template goes by the name of its deck. An example's own place is inside a bundle, and means nothing to the
     * user.
     */
    private String label(OpenDeck deck) {
        return origin.text()
                        .filter(text ->
                                deck.original().startsWith(Place.of(text.file()).folder()))
                        .isPresent()
                ? deck.name()
                : deck.original().toString();
    }
}
