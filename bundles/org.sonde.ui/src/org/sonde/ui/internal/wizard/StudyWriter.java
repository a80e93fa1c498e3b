package org.sonde.ui.internal.wizard;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.options.FileErrors;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.FreeName;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.study.text.YamlWriter;
import org.sonde.ui.internal.form.Contributed;

/** Writes a finished study into its folder. It never replaces a file. */
final class StudyWriter {
    private StudyWriter() {}

    /** Returns the templates, each with its encoding. */
    static Map<Path, Charset> write(NewStudy newStudy, Path file) {
        newStudy.check();
        Map<Path, Charset> templates = new HashMap<>();
        Path folder = Place.of(file).folder();
        try {
            Files.createDirectories(folder);
            StudyText text = newStudy.text();
            for (OpenDeck deck : newStudy.hasDecks() ? newStudy.decks() : List.<OpenDeck>of()) {
                Path template = Files.copy(deck.template(), FreeName.in(folder, deck.name(), ".tmpl"));
                templates.put(template, deck.deck().charset());
                text = text.with(NewStudy.TEMPLATES.then(deck.name()), Node.of(folder.relativize(template)));
            }
            for (int i = 0;
                    newStudy.example().isPresent()
                            && i < StudyParts.items(text, StudyParts.INPUTS).size();
                    i++) {
                Route data = StudyParts.INPUTS.then(i).then("data");
                if (!text.word(data).isEmpty()) {
                    Path source = Place.of(text.file()).folder().resolve(text.word(data));
                    String name = String.valueOf(source.getFileName());
                    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
                    text = text.with(
                            data,
                            Node.of(folder.relativize(Files.copy(
                                    source, FreeName.in(folder, name.substring(0, dot), name.substring(dot))))));
                }
            }
            // An example keeps its comments and layout.
            Files.writeString(
                    file,
                    newStudy.example().isPresent()
                            ? text.text()
                            : YamlWriter.document(tidy(text).root()),
                    StandardOpenOption.CREATE_NEW);
            return templates;
        } catch (IOException error) {
            throw new CannotGoOnException(
                    "Cannot write the study in " + folder + ": " + FileErrors.reason(error) + ".",
                    "Choose another folder on the first page.");
        }
    }

    /** Puts keys in the order of the manual, whatever order they were entered in. */
    private static StudyText tidy(StudyText given) {
        StudyText text = ordered(given, StudyParts.SOLVER, Contributed.SOLVER.options(given));
        for (int i = 0; i < StudyParts.items(given, StudyParts.INPUTS).size(); i++) {
            Route input = StudyParts.INPUTS.then(i);
            text = ordered(text, input, StudyParts.inputKeys(Optional.of(text.word(input.then("law")))));
        }
        return text;
    }

    private static StudyText ordered(StudyText text, Route group, List<Option<?>> options) {
        List<String> order = options.stream().map(Option::name).toList();
        return text.get(group).orElseThrow() instanceof Node.Mapping mapping
                ? text.with(
                        group,
                        new Node.Mapping(
                                mapping.entries().stream()
                                        .sorted(Comparator.comparing(entry -> order.indexOf(entry.key())))
                                        .toList(),
                                mapping.place()))
                : text;
    }
}
