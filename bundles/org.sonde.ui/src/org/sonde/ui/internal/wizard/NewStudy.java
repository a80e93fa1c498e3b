package org.sonde.ui.internal.wizard;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.InputKind;
import org.sonde.design.Variables;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;
import org.sonde.solver.wiring.Deck;
import org.sonde.study.RunExecutor;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.preferences.Preferences;
import org.sonde.ui.internal.rename.RenamedText;

/**
 * The current state of the study that a wizard is making or changing. Immutable, so that it can be checked off the UI
 * thread.
 *
 * @param text as the forms edit it. Its paths are relative to the origin, if there is one, and otherwise to the study's
 *     future folder
 */
record NewStudy(StudyText text, List<OpenDeck> decks, Origin origin) {
    static final Route COMMAND = StudyParts.SOLVER.then("command");
    static final Route STEPS = StudyParts.SOLVER.then("steps");
    static final Route TEMPLATES = StudyParts.SOLVER.then("templates");
    static final Route FILES = StudyParts.SOLVER.then("files");
    static final Route READ = StudyParts.SOLVER.then("read");
    static final Route FIELD_WIDTH = StudyParts.SOLVER.then("field-width");
    static final Route DELIMITERS = StudyParts.SOLVER.then("delimiters");
    static final Route LEVEL_NAME = Route.of("fidelity", "name");
    static final Route SUCCESS = StudyParts.SOLVER.then("success");

    /**
     * What the wizard started from.
     *
     * @param text of an example or of a saved study; empty for a new one
     * @param definitions names in its placeholders that are no inputs, such as a template's own constants
     */
    record Origin(Optional<StudyText> text, boolean example, Set<String> definitions) {
        static final Origin NONE = new Origin(Optional.empty(), false, Set.of());

        boolean isSaved() {
            return text.isPresent() && !example;
        }
    }

    static NewStudy blank(Path file) {
        return new NewStudy(Preferences.withDefaults(new StudyText(file, """
            format: 1
            name: My study
            inputs: []
            outputs: []
            solver: {type: command}
            goal: {type: failure-probability}
            """)), List.of(), Origin.NONE);
    }

    /** Opens the templates of an example or of a saved study. */
    static NewStudy of(StudyText text, boolean example, Path staging) {
        Map<String, Double> nominals = nominalsOf(text);
        List<OpenDeck> decks = text.keys(TEMPLATES).stream()
                .map(name -> OpenDeck.ofTemplate(
                        name,
                        text.file().resolveSibling(text.word(TEMPLATES.then(name))),
                        staging,
                        RenamedText.delimiters(text),
                        nominals))
                .toList();
        Set<String> definitions = new HashSet<>(new NewStudy(text, decks, Origin.NONE).wiredInputs());
        StudyParts.names(text, StudyParts.INPUTS).forEach(definitions::remove);
        return new NewStudy(text, decks, new Origin(Optional.of(text), example, definitions));
    }

    /** A typical value of each input, and of each property of a catalogue. */
    private static Map<String, Double> nominalsOf(StudyText text) {
        Map<String, Double> nominals = new HashMap<>();
        for (Node item : StudyParts.items(text, StudyParts.INPUTS)) {
            new Diagnostics().attempt(() -> StudyParts.input(item)).ifPresent(input -> {
                if (input.kind() instanceof InputKind.Choices choices) {
                    choices.properties()
                            .forEach((property, values) -> Decimals.parse(values.get(0))
                                    .ifPresent(value -> nominals.put(input.name() + "." + property, value)));
                } else {
                    nominals.put(input.name(), input.nominal());
                }
            });
        }
        return nominals;
    }

    /** Whether the adapter declares the option at the end of a route. */
    boolean declares(Route option) {
        return Contributed.SOLVER.options(text).stream()
                .anyMatch(declared -> StudyParts.SOLVER.then(declared.name()).equals(option));
    }

    /** Whether inputs are made by selecting in a deck. */
    boolean hasDecks() {
        return declares(TEMPLATES);
    }

    /** Whether outputs are made by selecting in what the solver wrote. */
    boolean hasRules() {
        return declares(READ) && hasDecks();
    }

    /** Whether inputs and outputs are made by ticking the variables of an FMU. */
    boolean hasFmu() {
        return Contributed.SOLVER.id(text).equalsIgnoreCase("fmu");
    }

    /** The items of a list, or the one word that stands for it. */
    List<String> words(Route list) {
        return text.word(list).isEmpty() ? StudyParts.names(text, list) : List.of(text.word(list));
    }

    /** The words of the command, or of each step's. */
    Stream<List<String>> commands() {
        return processes().map(process -> words(process.then("command")));
    }

    private Stream<Route> processes() {
        return Stream.concat(
                Stream.of(StudyParts.SOLVER),
                IntStream.range(0, StudyParts.items(text, STEPS).size()).mapToObj(STEPS::then));
    }

    /** The names of the placeholders in the decks and the command, but for the level of fidelity. */
    List<String> wiredInputs() {
        Stream<String> inArguments = commands()
                .flatMap(words -> words.stream().skip(1))
                .flatMap(word -> Deck.of(word, StandardCharsets.UTF_8, RenamedText.delimiters(text)).names().stream())
                .filter(name -> !List.of("PARAMETERS", "RESULTS").contains(name));
        return hasDecks()
                ? Stream.concat(decks.stream().flatMap(deck -> deck.names().stream()), inArguments)
                        .distinct()
                        .filter(name -> !origin.definitions.contains(name) && !name.equals(text.word(LEVEL_NAME)))
                        .toList()
                : List.of();
    }

    /** The option whose keys are the outputs, if the adapter has one. */
    Optional<Route> outputOption() {
        return Contributed.SOLVER.byOutput(text);
    }

    List<String> wiredOutputs() {
        return outputOption().map(text::keys).orElse(List.of());
    }

    List<String> propertiesOf(String input) {
        return decks.stream()
                .flatMap(open -> open.deck().propertiesOf(input).stream())
                .distinct()
                .toList();
    }

    /** The value that each name stands for in the decks. */
    Map<String, Double> nominals() {
        Map<String, Double> nominals = new HashMap<>();
        decks.forEach(open -> open.deck().nominals().forEach(nominals::putIfAbsent));
        return nominals;
    }

    /** The number that an input took the place of, if it was made by a click. */
    Optional<Double> replacedBy(String input) {
        return decks.stream()
                .filter(open -> open.deck().replaced().containsKey(input))
                .flatMap(open -> Stream.ofNullable(open.deck().nominals().get(input)))
                .findFirst();
    }

    /**
     * The text with a path for each deck's template, and with the files that were named from a deck's folder found
     * there.
     */
    StudyText withTemplates(Function<OpenDeck, String> paths) {
        StudyText next = text;
        for (String name : text.keys(TEMPLATES)) {
            next = decks.stream().anyMatch(deck -> deck.name().equals(name))
                    ? next
                    : next.without(TEMPLATES.then(name));
        }
        for (OpenDeck deck : hasDecks() ? decks : List.<OpenDeck>of()) {
            next = Draft.put(next, TEMPLATES.then(deck.name()), Optional.of(Node.of(paths.apply(deck))));
        }
        List<Route> named = Stream.concat(
                        IntStream.range(0, StudyParts.items(text, FILES).size()).mapToObj(FILES::then),
                        processes().map(process -> process.then("stdin")))
                .toList();
        for (Route route : named) {
            Optional<File> found = besideADeck(text.word(route));
            if (found.isPresent() && route.parent().equals(FILES)) {
                next = next.with(route, Node.of(found.get()));
            } else if (found.isPresent()
                    && words(FILES).stream()
                            .noneMatch(file -> file.endsWith(found.get().getName()))) {
                next = next.with(FILES.then(StudyParts.items(next, FILES).size()), Node.of(found.get()));
            }
        }
        Route measurements = StudyParts.GOAL.then("measurements");
        next = Draft.put(
                next,
                measurements,
                besideADeck(text.word(measurements)).map(Node::of).or(() -> text.get(measurements)));
        return next.keys(TEMPLATES).isEmpty() ? next.without(TEMPLATES) : next;
    }

    /** The keys that name a table of measurements. */
    List<Route> tables() {
        return Stream.concat(
                        IntStream.range(
                                        0,
                                        StudyParts.items(text, StudyParts.INPUTS)
                                                .size())
                                .mapToObj(i -> StudyParts.INPUTS.then(i).then("data")),
                        Stream.of(StudyParts.GOAL.then("measurements")))
                .filter(route -> !text.word(route).isEmpty())
                .toList();
    }

    /** The file of that name in a deck's folder, unless the study's folder has one or it is a deck itself. */
    private Optional<File> besideADeck(String name) {
        return decks.stream()
                .filter(any -> !name.isEmpty()
                        && !new File(name).isAbsolute()
                        && !new File(Place.of(text.file()).folder().toFile(), name).exists()
                        && decks.stream().noneMatch(deck -> deck.name().equals(name)))
                .map(deck -> new File(deck.original().toFile().getParentFile(), name))
                .filter(File::exists)
                .findFirst();
    }

    private StudyText staged() {
        return withTemplates(deck -> deck.template().toString());
    }

    RunExecutor executor(Variables variables) {
        return StudyParts.executor(staged(), variables, Catalog.installed());
    }

    /**
     * The solver's warnings, but for inputs that it never gets: the goal may use those, and its page warns if it does
     * not.
     */
    List<Diagnostic> warningsBeforeTheGoal(RunExecutor executor) {
        return executor.solver().warnings().stream()
                .filter(warning -> warning.kind() != Diagnostic.Kind.UNUSED_INPUT)
                .toList();
    }

    /** Checks the whole study, as the command line would. */
    Checked check() {
        return Checked.of(read(), true);
    }

    Study read() {
        return StudyFile.read(staged(), Catalog.installed());
    }
}
