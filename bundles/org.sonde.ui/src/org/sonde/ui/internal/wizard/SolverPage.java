package org.sonde.ui.internal.wizard;

import java.io.File;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.options.Diagnostics;
import org.sonde.options.Option;
import org.sonde.solver.SolverAdapter;
import org.sonde.study.RunExecutor;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.ContributionForm;
import org.sonde.ui.internal.form.LauncherForm;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Widgets;

/** The adapter, its options, and the deck. */
final class SolverPage extends CheckedPage {
    SolverPage(Wiring wiring) {
        super("Solver", "Say how your solver is run, and point at the numbers in its deck that vary.", wiring);
    }

    @Override
    void createContent(Composite parent) {
        Predicate<Option<?>> typed =
                option -> !List.of(NewStudy.TEMPLATES, NewStudy.READ).contains(StudyParts.SOLVER.then(option.name()));
        ContributionForm<SolverAdapter> form = new ContributionForm<>(parent, wiring.draft(), Contributed.SOLVER)
                .byId("Adapter", any -> true)
                .options(parent, typed.and(SolverPage::comesFirst));
        Predicate<Option<?>> optional = typed.and(option -> !comesFirst(option));
        Control more = Widgets.folded(parent, "More options", content -> form.options(content, optional));
        Widgets.folded(parent, "Where runs go", content -> LauncherForm.create(content, wiring.draft()));
        Composite decks = Widgets.growing(Widgets.grid(parent, 1), SWT.DEFAULT);
        new DeckPanel(decks, wiring);
        wiring.draft().listen(parent, () -> {
            Widgets.reveal(decks, wiring.newStudy().hasDecks());
            Widgets.reveal(
                    more,
                    Contributed.SOLVER.options(wiring.draft().text()).stream().anyMatch(optional));
        });
    }

    /** Most solvers have a command, though steps can take its place. */
    private static boolean comesFirst(Option<?> option) {
        return option.required() || StudyParts.SOLVER.then(option.name()).equals(NewStudy.COMMAND);
    }

    @Override
    Supplier<Feedback> check(NewStudy newStudy) {
        return () -> Contributed.SOLVER.options(newStudy.text()).stream()
                .filter(option -> (option.required()
                                || comesFirst(option)
                                        && newStudy.text().get(NewStudy.STEPS).isEmpty())
                        && newStudy.text()
                                .get(StudyParts.SOLVER.then(option.name()))
                                .isEmpty())
                .findFirst()
                .map(option -> Feedback.prompt("Give the " + option.name() + "."
                        + (option.name().equals("command")
                                ? " It runs in a folder that holds a copy of the deck, as in: ccx -i beam"
                                : "")))
                .orElseGet(() -> withUncopiedFileHint(Feedback.of(() -> checkFilledIn(newStudy)), newStudy));
    }

    private static Feedback checkFilledIn(NewStudy newStudy) {
        StudyParts.solver(newStudy.text(), Catalog.installed());
        if (!newStudy.hasDecks()) {
            return Feedback.note("The inputs are declared on the next page.");
        }
        List<String> names = newStudy.wiredInputs();
        RunExecutor executor = newStudy.executor(new Diagnostics()
                .attempt(() -> StudyParts.variables(newStudy.text()))
                .orElseGet(() -> byNames(newStudy)));
        if (newStudy.decks().isEmpty() && !newStudy.hasRules()) {
            return Feedback.note("A deck is optional for this adapter. The inputs are declared on the next page.");
        }
        if (names.isEmpty()) {
            return Feedback.prompt(
                    newStudy.decks().isEmpty()
                            ? "Open the deck that the command reads. Your file is never changed."
                            : "Make at least one number of the deck an input.");
        }
        return Feedback.of(Feedback.Level.WARNING, executor.solver().warnings())
                .or(Feedback.note("Inputs so far: " + String.join(", ", names) + "."));
    }

    /** The laws come later, and the wiring needs only the names. */
    private static Variables byNames(NewStudy newStudy) {
        return new Variables(
                InputSpace.of(newStudy.wiredInputs().stream()
                        .map(name -> Input.ranged(name, "", 0, 1, false))
                        .toList()),
                newStudy.wiredOutputs().stream()
                        .map(name -> new Output(name, ""))
                        .toList());
    }

    /** The file is not copied automatically: it may be an old result, which a run would then read as its own. */
    private static Feedback withUncopiedFileHint(Feedback feedback, NewStudy newStudy) {
        List<String> inFolder = Stream.concat(
                        newStudy.decks().stream().map(OpenDeck::name),
                        newStudy.words(NewStudy.FILES).stream().map(file -> new File(file).getName()))
                .toList();
        return newStudy.commands()
                .flatMap(List::stream)
                .map(word -> word.replaceFirst("^\\./", ""))
                .filter(word -> newStudy.hasDecks()
                        && !inFolder.contains(word)
                        && newStudy.decks().stream()
                                .anyMatch(deck ->
                                        new File(deck.original().toFile().getParentFile(), word).isFile()))
                .findFirst()
                .map(
                        word -> "'" + word
                                + "' is beside the deck, but each run has a folder of its own. If the solver needs it, add it under More options, Files.")
                .map(hint -> feedback.blocks()
                        ? new Feedback(feedback.level(), feedback.text() + "\n" + hint)
                        : Feedback.warning(hint))
                .orElse(feedback);
    }
}
