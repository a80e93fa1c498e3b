package org.sonde.ui.internal.wizard;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.design.CurveOutput;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.options.Diagnostics;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.ValueTypes;
import org.sonde.solver.SolverAdapter;
import org.sonde.study.RunExecutor;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.ContributionForm;
import org.sonde.ui.internal.form.LauncherForm;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Tabs;
import org.sonde.ui.internal.widgets.Widgets;

/** The adapter, its options, and the deck. */
final class SolverPage extends CheckedPage {
    private Runnable shown = () -> {};

    SolverPage(Wiring wiring) {
        super("wizardSolver", Messages.text("wizard.solver"), Messages.text("wizard.sayHowYour"), wiring);
    }

    @Override
    void createContent(Composite parent) {
        Predicate<Option<?>> typed =
                option -> !List.of(NewStudy.TEMPLATES, NewStudy.READ).contains(StudyParts.SOLVER.then(option.name()));
        ContributionForm<SolverAdapter> form = new ContributionForm<>(parent, wiring.draft(), Contributed.SOLVER)
                .list(Messages.text("wizard.solver"), any -> true)
                .options(parent, typed.and(SolverPage::comesFirst));
        Predicate<Option<?>> optional = typed.and(option -> !comesFirst(option));
        Tabs tabs = new Tabs(parent);
        Composite first = tabs.add(Messages.text("wizard.deck"));
        Composite fmu = Widgets.growing(Widgets.grid(first, 1), SWT.DEFAULT);
        new FmuPanel(fmu, wiring.draft());
        Label none = Widgets.paragraph(first, Messages.text("wizard.thisSolverReads"));
        Composite decks = Widgets.growing(Widgets.grid(first, 1), SWT.DEFAULT);
        shown = new DeckPanel(decks, wiring)::forgetHistory;
        tabs.addForm(Messages.text("wizard.moreOptions"), content -> form.options(content, optional));
        tabs.addForm(Messages.text("wizard.whereRunsGo"), content -> LauncherForm.create(content, wiring.draft()));
        wiring.draft().listen(parent, () -> {
            Widgets.reveal(decks, wiring.newStudy().hasDecks());
            Widgets.reveal(fmu, wiring.newStudy().hasFmu());
            Widgets.reveal(
                    none, !wiring.newStudy().hasDecks() && !wiring.newStudy().hasFmu());
            tabs.retitle(
                    0,
                    wiring.newStudy().hasFmu() ? Messages.text("wizard.fmuVariables") : Messages.text("wizard.deck"));
        });
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            shown.run();
        }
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
                .map(option -> Feedback.prompt(
                        !option.name().equals("command")
                                ? Messages.text("wizard.give", option.name())
                                : newStudy.decks().isEmpty()
                                        ? Messages.text("wizard.openYourDeck")
                                        : Messages.text("wizard.giveCommandRuns")))
                .orElseGet(() -> withUncopiedFileHint(Feedback.of(() -> checkFilledIn(newStudy)), newStudy));
    }

    private static Feedback checkFilledIn(NewStudy newStudy) {
        // The first command is the solver's own, which steps take the place of.
        if (newStudy.commands().skip(1).anyMatch(List::isEmpty)) {
            return Feedback.prompt(Messages.text("wizard.giveEachStep"));
        }
        StudyParts.solver(newStudy.text(), Catalog.installed());
        if (newStudy.hasFmu()) {
            newStudy.executor(new Diagnostics()
                    .attempt(() -> StudyParts.variables(newStudy.text()))
                    .orElseGet(() -> byNames(newStudy)));
            return Stream.of(StudyParts.INPUTS, StudyParts.OUTPUTS)
                            .anyMatch(list ->
                                    StudyParts.items(newStudy.text(), list).isEmpty())
                    ? Feedback.prompt(Messages.text("wizard.fmuTickOne"))
                    : Feedback.note(Messages.text(
                            "wizard.inputsSoFar",
                            String.join(", ", StudyParts.names(newStudy.text(), StudyParts.INPUTS))));
        }
        if (!newStudy.hasDecks()) {
            return Feedback.note(Messages.text("wizard.inputsAreDeclared"));
        }
        List<String> names = newStudy.wiredInputs();
        RunExecutor executor = newStudy.executor(new Diagnostics()
                .attempt(() -> StudyParts.variables(newStudy.text()))
                .orElseGet(() -> byNames(newStudy)));
        if (newStudy.decks().isEmpty() && !newStudy.hasRules()) {
            return Feedback.note(Messages.text("wizard.deckOptionalThis"));
        }
        if (names.isEmpty()) {
            return Feedback.prompt(
                    newStudy.decks().isEmpty()
                            ? Messages.text("wizard.openDeckCommand")
                            : Messages.text("wizard.makeLeastOne"));
        }
        return Feedback.of(Feedback.Level.WARNING, newStudy.warningsBeforeTheGoal(executor))
                .or(Feedback.note(Messages.text("wizard.inputsSoFar", String.join(", ", names))));
    }

    /** The laws come later, and the wiring needs only the names. */
    private static Variables byNames(NewStudy newStudy) {
        Map<String, Input> complete = new HashMap<>();
        StudyParts.items(newStudy.text(), StudyParts.INPUTS)
                .forEach(item -> new Diagnostics()
                        .attempt(() -> StudyParts.input(item))
                        .ifPresent(input -> complete.put(input.name(), input)));
        Map<Boolean, List<String>> outputs = newStudy.wiredOutputs().stream()
                .collect(Collectors.groupingBy(name -> newStudy.text()
                        .get(NewStudy.READ.then(name).then("along"))
                        .isPresent()));
        return new Variables(
                InputSpace.of(Stream.of(
                                newStudy.wiredInputs(),
                                StudyParts.names(newStudy.text(), StudyParts.INPUTS),
                                List.of(newStudy.text().word(NewStudy.LEVEL_NAME)))
                        .flatMap(List::stream)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .map(name -> complete.getOrDefault(name, standIn(name, newStudy.propertiesOf(name))))
                        .toList()),
                outputs.getOrDefault(false, List.of()).stream()
                        .map(name -> new Output(name, ""))
                        .toList(),
                outputs.getOrDefault(true, List.of()).stream()
                        .map(name -> new CurveOutput(name, "", "abscissa", "", loops(newStudy.text(), name)))
                        .toList());
    }

    private static Input standIn(String name, List<String> properties) {
        Map<String, Integer> ones = properties.stream().collect(Collectors.toMap(property -> property, any -> 1));
        return ones.isEmpty()
                ? Input.ranged(name, "", 0, 1, false)
                : StudyParts.input(Node.of(Map.of("name", name, "choices", Map.of("A", ones, "B", ones))));
    }

    private static boolean loops(StudyText text, String output) {
        int index = StudyParts.names(text, StudyParts.OUTPUTS).indexOf(output);
        return index >= 0
                && text.get(StudyParts.OUTPUTS.then(index).then("loops"))
                        .flatMap(node -> ValueTypes.FLAG.parser().parse("loops", node))
                        .orElse(false);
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
                .map(word -> Messages.text("wizard.besideDeckBut", word))
                .map(hint -> feedback.blocks()
                        ? new Feedback(feedback.level(), feedback.text() + "\n" + hint, feedback.lacksKey())
                        : Feedback.warning(hint))
                .orElse(feedback);
    }
}
