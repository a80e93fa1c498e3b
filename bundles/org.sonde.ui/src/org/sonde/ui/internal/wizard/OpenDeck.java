package org.sonde.ui.internal.wizard;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;
import org.sonde.solver.wiring.Deck;
import org.sonde.solver.wiring.Excerpt;
import org.sonde.study.CannotGoOnException;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.FileContent;

/**
 * A deck that the wizard has open.
 *
 * @param name of the file in a run's folder
 * @param original the user's file, which is only ever read
 * @param names the inputs that the deck uses
 * @param template a temporary file that holds the deck's current text
 */
record OpenDeck(String name, Path original, Deck deck, List<String> names, Path template) {
    private static final int LARGEST = 8 << 20;

    /** Reads a deck that a run gets under {@code name}. */
    static OpenDeck read(String name, Path file, Path staging, List<String> delimiters) {
        Excerpt text = textOf(file);
        return staged(name, file, Deck.of(text.text(), text.charset(), delimiters), staging);
    }

    /** Reads one of a study's templates. */
    static OpenDeck ofTemplate(
            String name, Path file, Path staging, List<String> delimiters, Map<String, Double> nominals) {
        Excerpt text = textOf(file);
        return staged(
                name,
                file,
                Deck.ofTemplate(text.text(), text.charset(), delimiters).withNominals(nominals),
                staging);
    }

    static Excerpt textOf(Path file) {
        FileContent content = FileContent.read(file, file.toString(), LARGEST);
        Excerpt text = content.excerpt()
                .orElseThrow(() -> Place.NOWHERE.refuse(content.remark().text(), ""));
        if (!text.whole()) {
            throw Place.NOWHERE.refuse(
                    Messages.text("wizard.wizardOpensDecks", file, text.sizeInWords()),
                    Messages.text("wizard.moveNumbersVary"));
        }
        return text;
    }

    OpenDeck with(Deck next, Path staging) {
        return next.equals(deck) ? this : staged(name, original, next, staging);
    }

    /** The deck as its file now is. Each line that has not changed there keeps its inputs. */
    Deck reloaded() {
        Excerpt text = textOf(original);
        return deck.reloaded(Deck.of(text.text(), text.charset(), deck.delimiters()));
    }

    /** Each version gets a file of its own, since a check may still be reading the last. */
    private static OpenDeck staged(String name, Path original, Deck deck, Path staging) {
        try {
            Path template = Files.write(
                    Files.createTempDirectory(staging, "deck").resolve(String.valueOf(original.getFileName())),
                    deck.bytes());
            if (Files.isExecutable(original) && !template.toFile().setExecutable(true)) {
                throw new AccessDeniedException(template.toString());
            }
            return new OpenDeck(name, original, deck, deck.names(), template);
        } catch (IOException error) {
            throw new CannotGoOnException(
                    Messages.text("wizard.cannotKeepCopy", staging, FileErrors.reason(error)),
                    Messages.text("wizard.makeRoomThere"));
        }
    }
}
