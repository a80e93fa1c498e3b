package org.sonde.ui.internal.rename;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.sonde.options.FileErrors;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.solver.wiring.Deck;
import org.sonde.solver.wiring.Excerpt;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;
import org.sonde.study.file.StudyParts;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.messages.Messages;

/** Renames an input or an output of a saved study: in its text and its templates, and so that its runs carry over. */
public final class VariableRename {
    private static final Route TEMPLATES = StudyParts.SOLVER.then("templates");
    private static final int LARGEST_TEMPLATE = 200 << 20;

    private VariableRename() {}

    /** Works out the change, and writes nothing. Not for the UI thread. */
    public static StudyChange plan(StudyText text, String from, String to) {
        StudyText renamed = RenamedText.of(text, from, to);

        return StudyChange.of(
                withFormerName(text, renamed, from, to),
                text.keys(TEMPLATES).stream()
                        .map(name -> Place.of(text.file()).folder().resolve(text.word(TEMPLATES.then(name))))
                        .distinct()
                        .filter(any -> StudyParts.names(text, StudyParts.INPUTS).contains(from))
                        .flatMap(file ->
                                StudyChange.Rewrite.of(
                                        file,
                                        file,
                                        template(file, text).renamed(from, to).bytes())
                                        .stream())
                        .toList());
    }

    /**
     * {@code was} gives the name that the journal or a table has, which is an older one if no run was made since the
     * last rename.
     */
    public static StudyText withFormerName(StudyText before, StudyText renamed, String from, String to) {
        Optional<Route> was = RenamedText.entryOf(renamed, to).map(entry -> entry.then("was"));
        JournalContents journal = JournalContents.read(StudyFile.defaultFolder(before.file()));
        if (was.isEmpty() || !journal.hasRuns() && before.get(Route.of("runs")).isEmpty()) {
            return renamed;
        }
        String older = before.word(was.get());
        boolean olderInUse = !older.isEmpty()
                && (!journal.hasRuns()
                        || journal.naming(StudyFile.read(before, Catalog.installed()))
                                .formerNames()
                                .containsKey(from));
        String recorded = olderInUse ? older : from;
        return Draft.put(renamed, was.get(), Optional.of(Node.of(recorded)).filter(any -> !recorded.equals(to)));
    }

    private static Deck template(Path file, StudyText text) {
        try {
            Excerpt content = Excerpt.read(file, LARGEST_TEMPLATE);
            if (content.binary() || !content.whole()) {
                throw Place.NOWHERE.refuse(
                        Messages.text("rename.templateBinaryToo", file), Messages.text("rename.renameInputThere"));
            }
            return Deck.ofTemplate(content.text(), content.charset(), RenamedText.delimiters(text));
        } catch (IOException error) {
            throw FileErrors.unreadable("template", file, Place.NOWHERE, error);
        }
    }
}
