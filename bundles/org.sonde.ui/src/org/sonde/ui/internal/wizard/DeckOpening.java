package org.sonde.ui.internal.wizard;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.solver.wiring.Deck;
import org.sonde.solver.wiring.Includes;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.rename.RenamedText;
import org.sonde.ui.internal.widgets.Feedback;

/**
 * A deck that has just been read, and what the study should get with it.
 *
 * @param delimiters for the study, if the deck is a script whose braces are its own
 * @param command the usual one for such a deck; empty if none is known
 */
record DeckOpening(OpenDeck deck, Optional<List<String>> delimiters, Includes includes, List<String> command) {
    /** Not for the UI thread. A relative path starts at the folder of the first deck. */
    static DeckOpening read(String typed, NewStudy study, Path staging) {
        Optional<Path> home = study.decks().stream()
                .findFirst()
                .map(first -> Place.of(first.original()).folder());
        Path file = home.orElse(Path.of("")).resolve(typed).toAbsolutePath().normalize();
        String fileName = String.valueOf(file.getFileName());
        String text = OpenDeck.textOf(file).text();
        // An included file keeps its place below the deck.
        String name = Deck.filledName(home.filter(folder -> file.startsWith(folder)
                        && study.words(NewStudy.FILES)
                                .contains(folder.resolve(folder.relativize(file).getName(0))
                                        .toString()))
                .map(folder -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                .orElse(fileName));
        List<String> marks = RenamedText.delimiters(study.text());
        Optional<List<String>> spare =
                Deck.delimitersFor(fileName, text).filter(any -> marks.equals(Deck.USUAL_DELIMITERS));
        Optional<List<String>> chosen =
                spare.filter(any -> study.wiredInputs().isEmpty() && study.declares(NewStudy.DELIMITERS));
        OpenDeck deck = OpenDeck.read(name, file, staging, chosen.orElse(marks));
        for (String own : spare.isPresent() && chosen.isEmpty() ? deck.names() : List.<String>of()) {
            deck = deck.with(deck.deck().without(own), staging);
        }
        return new DeckOpening(deck, chosen, Includes.of(file, text), commandFor(name, text));
    }

    private static List<String> commandFor(String name, String text) {
        int point = Math.max(0, name.lastIndexOf('.'));
        return switch (name.substring(point).toLowerCase(Locale.ROOT)) {
            case ".inp" ->
                Pattern.compile("(?im)^\\*step").matcher(text).find()
                        ? List.of("ccx", "-i", name.substring(0, point))
                        : List.of();
            case ".py" -> List.of(Platform.getOS().equals(Platform.OS_WIN32) ? "python" : "python3", name);
            case ".cir" -> List.of("ngspice", "-b", name);
            default -> List.of();
        };
    }

    /** The study with the included files, the delimiters and, if it has none, the command. */
    StudyText applyTo(NewStudy study) {
        StudyText text = study.text();
        if (delimiters.isPresent()) {
            text = text.with(NewStudy.DELIMITERS, Node.of(delimiters.get()));
        }
        if (!command.isEmpty() && study.hasRules() && study.commands().allMatch(List::isEmpty)) {
            text = text.with(NewStudy.COMMAND, Node.of(command));
        }
        Path folder = Place.of(text.file()).folder();
        List<String> files = Stream.concat(
                        study.words(NewStudy.FILES).stream(),
                        includes.found().stream()
                                .filter(file -> study.decks().stream()
                                        .noneMatch(open -> open.original().equals(file)))
                                .map(file -> (file.startsWith(folder) ? folder.relativize(file) : file).toString()))
                .distinct()
                .filter(file -> !new File(file).getName().equals(deck.name()))
                .toList();
        return Draft.put(
                text,
                NewStudy.FILES,
                Optional.of(files).filter(any -> !files.isEmpty()).map(Node::of));
    }

    /** What was done, and what is left to the user. */
    Feedback feedback() {
        if (!includes.unusable().isEmpty()) {
            return Feedback.warning(Messages.text("wizard.deckIncludesWhich", String.join(", ", includes.unusable())));
        }
        List<String> notes = new ArrayList<>();
        delimiters.ifPresent(marks -> notes.add(Messages.text("wizard.bracesAreScript", marks.get(0), marks.get(1))));
        if (!includes.found().isEmpty()) {
            notes.add(Messages.text(
                    "wizard.eachRunAlso",
                    includes.found().stream()
                            .map(file -> String.valueOf(file.getFileName()))
                            .collect(Collectors.joining(", "))));
        }
        return Feedback.note(String.join(" ", notes));
    }
}
