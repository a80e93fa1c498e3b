package org.sonde.ui.internal.wizard;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Variables;
import org.sonde.solver.wiring.Deck;
import org.sonde.study.RunExecutor;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Checked;
import org.sonde.study.file.StudyFile;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.Example;
import org.sonde.ui.internal.form.Contributed;

/**
 * The current state of the study that the wizard is making. Immutable, so that it can be checked off the UI thread.
 *
 * @param text its paths are relative to the example, if there is one, and otherwise to the study's future folder
 */
record NewStudy(StudyText text, List<OpenDeck> decks, Optional<Example> example) {
    static final Route COMMAND = StudyParts.SOLVER.then("command");
    static final Route STEPS = StudyParts.SOLVER.then("steps");
    static final Route TEMPLATES = StudyParts.SOLVER.then("templates");
    static final Route FILES = StudyParts.SOLVER.then("files");
    static final Route READ = StudyParts.SOLVER.then("read");
    static final Route FIELD_WIDTH = StudyParts.SOLVER.then("field-width");

    static NewStudy blank(Path file) {
        return new NewStudy(new StudyText(file, """
            format: 1
            name: My study
            inputs: []
            outputs: []
            solver: {type: command}
            goal: {type: failure-probability}
            """), List.of(), Optional.empty());
    }

    static NewStudy of(Example example, Path staging) {
        StudyText text = example.text();
        return new NewStudy(
                text,
                text.keys(TEMPLATES).stream()
                        .map(name -> OpenDeck.read(
                                name,
                                text.file().resolveSibling(text.word(TEMPLATES.then(name))),
                                staging,
                                delimiters(text)))
                        .toList(),
                Optional.of(example));
    }

    /** The marks around a placeholder: the study's own, if it has two. */
    static List<String> delimiters(StudyText text) {
        Route route = StudyParts.SOLVER.then("delimiters");
        List<String> marks = List.of(text.word(route.then(0)), text.word(route.then(1)));
        return marks.contains("") ? Deck.USUAL_DELIMITERS : marks;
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
        return declares(READ);
    }

    List<String> words(Route list) {
        return IntStream.range(0, StudyParts.items(text, list).size())
                .mapToObj(i -> text.word(list.then(i)))
                .toList();
    }

    /** The words of the command, or of each step's. */
    Stream<List<String>> commands() {
        return Stream.concat(
                        Stream.of(COMMAND),
                        IntStream.range(0, StudyParts.items(text, STEPS).size())
                                .mapToObj(step -> STEPS.then(step).then("command")))
                .map(this::words);
    }

    /** The names of the placeholders in the decks and the command. */
    List<String> wiredInputs() {
        Stream<String> inArguments = commands()
                .flatMap(words -> words.stream().skip(1))
                .flatMap(word -> Deck.of(word, StandardCharsets.UTF_8, delimiters(text)).names().stream())
                .filter(name -> !List.of("PARAMETERS", "RESULTS").contains(name));
        return hasDecks()
                ? Stream.concat(decks.stream().flatMap(deck -> deck.names().stream()), inArguments)
                        .distinct()
                        .toList()
                : List.of();
    }

    /** The option whose keys are the outputs, if the adapter has one. */
    Optional<Route> outputOption() {
        return Contributed.SOLVER.options(text).stream()
                .filter(option -> option.type().field().byOutput())
                .map(option -> StudyParts.SOLVER.then(option.name()))
                .findFirst();
    }

    List<String> wiredOutputs() {
        return outputOption().map(option -> text.keys(option)).orElse(List.of());
    }

    /** The number that each name replaced. */
    Map<String, Double> nominals() {
        Map<String, Double> nominals = new HashMap<>();
        decks.forEach(open -> open.deck().nominals().forEach(nominals::putIfAbsent));
        return nominals;
    }

    RunExecutor executor(Variables variables) {
        return StudyParts.executor(text, variables, Catalog.installed());
    }

    /** Checks the whole study, as the command line would. */
    Checked check() {
        return Checked.of(StudyFile.read(text, Catalog.installed()), true);
    }
}
