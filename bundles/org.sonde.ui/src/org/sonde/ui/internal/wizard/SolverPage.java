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
import org.sonde.options.Option;
import org.sonde.solver.SolverAdapter;
import org.sonde.study.Bench;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.ContributionForm;
import org.sonde.ui.internal.widgets.Verdict;
import org.sonde.ui.internal.widgets.Widgets;

/** The adapter, its options, and the deck. */
final class SolverPage extends SketchPage {
    SolverPage(Wiring wiring) {
        super("Solver", "Say how your solver is run, and point at the numbers in its deck that vary.", wiring);
    }

    @Override
    void createContent(Composite parent) {
        Predicate<Option<?>> typed =
                option -> !List.of(Sketch.TEMPLATES, Sketch.READ).contains(StudyParts.SOLVER.then(option.name()));
        ContributionForm<SolverAdapter> form = new ContributionForm<>(parent, wiring.draft(), Contributed.SOLVER)
                .byId("Adapter", any -> true)
                .options(parent, typed.and(Option::required));
        Predicate<Option<?>> optional = typed.and(option -> !option.required());
        Control more = Widgets.folded(parent, "More options", content -> form.options(content, optional));
        Composite decks = Widgets.growing(Widgets.grid(parent, 1), SWT.DEFAULT);
        new DeckPanel(decks, wiring);
        wiring.draft().listen(parent, () -> {
            Widgets.reveal(decks, wiring.sketch().hasDecks());
            Widgets.reveal(
                    more,
                    Contributed.SOLVER.options(wiring.draft().text()).stream().anyMatch(optional));
        });
    }

    @Override
    Supplier<Verdict> check(Sketch sketch) {
        return () -> Contributed.SOLVER.options(sketch.text()).stream()
                .filter(option -> option.required()
                        && sketch.text()
                                .get(StudyParts.SOLVER.then(option.name()))
                                .isEmpty())
                .findFirst()
                .map(option -> Verdict.prompt("Give the " + option.name() + "."
                        + (option.name().equals("command")
                                ? " It runs in a folder that holds a copy of the deck, as in: ccx -i beam"
                                : "")))
                .orElseGet(() -> withLeftBehind(Verdict.of(() -> checkFilledIn(sketch)), sketch));
    }

    private static Verdict checkFilledIn(Sketch sketch) {
        StudyParts.solver(sketch.text(), Catalog.installed());
        if (!sketch.hasDecks()) {
            return Verdict.note("The inputs are declared on the next page.");
        }
        // The laws come later, and the wiring needs only the names.
        List<String> names = sketch.wiredInputs();
        Bench bench = sketch.bench(new Variables(
                InputSpace.of(names.stream()
                        .map(name -> Input.ranged(name, "", 0, 1, false))
                        .toList()),
                sketch.wiredOutputs().stream().map(name -> new Output(name, "")).toList()));
        if (sketch.decks().isEmpty() && !sketch.hasRules()) {
            return Verdict.note("A deck is optional for this adapter. The inputs are declared on the next page.");
        }
        if (names.isEmpty()) {
            return Verdict.prompt(
                    sketch.decks().isEmpty()
                            ? "Open the deck that the command reads. Your file is never changed."
                            : "Make at least one number of the deck an input.");
        }
        return Verdict.of(Verdict.Level.WARNING, bench.solver().warnings())
                .or(Verdict.note("Inputs so far: " + String.join(", ", names) + "."));
    }

    /** Not copied unasked: the word may name a stale result, which a run would then pass off as its own. */
    private static Verdict withLeftBehind(Verdict verdict, Sketch sketch) {
        List<String> inFolder = Stream.concat(
                        sketch.decks().stream().map(OpenDeck::name),
                        sketch.words(Sketch.FILES).stream().map(file -> new File(file).getName()))
                .toList();
        return sketch.words(Sketch.COMMAND).stream()
                .map(word -> word.replaceFirst("^\\./", ""))
                .filter(word -> sketch.hasDecks()
                        && !inFolder.contains(word)
                        && sketch.decks().stream()
                                .anyMatch(deck ->
                                        new File(deck.original().toFile().getParentFile(), word).isFile()))
                .findFirst()
                .map(
                        word -> "'" + word
                                + "' is beside the deck, but each run has a folder of its own. If the solver needs it, add it under More options, Files.")
                .map(hint -> verdict.blocks()
                        ? new Verdict(verdict.level(), verdict.text() + "\n" + hint)
                        : Verdict.warning(hint))
                .orElse(verdict);
    }
}
