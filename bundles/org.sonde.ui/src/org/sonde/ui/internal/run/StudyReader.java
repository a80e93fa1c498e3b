package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sonde.design.Run;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostics;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.journal.Journal;
import org.sonde.study.run.Snapshot;
import org.sonde.study.text.StudyText;
import org.sonde.study.text.YamlWriter;
import org.sonde.ui.internal.messages.Messages;

/** Reads a study and its journal again whenever a file that they depend on has changed. For one thread at a time. */
public final class StudyReader {
    /** The keys on which no answer depends. */
    private static final Set<String> LABELS = Set.of("name", "description", "author", "launcher");

    private final Path file;
    private WatchedFiles watched = WatchedFiles.NONE;
    private String sourcesStamp = "";
    private String journalStamp = "";
    private Optional<JournalState> last = Optional.empty();
    /** The last state in which the study had the inputs and the outputs of its runs. */
    private Optional<JournalState> fitting = Optional.empty();

    private volatile String question = "";
    private String turnedTo = "";

    public StudyReader(Path file) {
        this.file = file;
    }

    Path file() {
        return file;
    }

    public void turnTo(String name) {
        question = name;
    }

    /**
     * Looks at the files, and returns what brings a state up to date with them. Refuses a study that cannot be read.
     *
     * @param unsaved the texts of the editors that have unsaved changes, by their files
     */
    public UnaryOperator<ViewState> poll(Map<Path, String> unsaved) {
        JournalState state = read();
        Map<Integer, String> statuses = state.snapshot().statuses(state.runs());
        List<Path> edited = unsaved.entrySet().stream()
                .filter(editor -> editor.getKey().equals(file.toAbsolutePath().normalize())
                        ? !asksTheSame(editor.getValue(), state.study().text())
                        : watched.include(editor.getKey()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        return known -> known.with(state, statuses, edited);
    }

    /** Each stamp is taken before its file is read, so that a change during the reading is seen the next time. */
    private JournalState read() {
        String own = WatchedFiles.stampOf(file.toFile());
        String journal = WatchedFiles.stampOf(
                Journal.fileIn(StudyFile.defaultFolder(file)).toFile());
        Optional<JournalState> sameSources = last.filter(any -> sourcesStamp.equals(own + watched.stamp()));
        String wanted = question;
        if (sameSources.isPresent() && journal.equals(journalStamp)) {
            JournalState known = sameSources.get();
            last = Optional.of(
                    wanted.equals(turnedTo)
                            ? known
                            : JournalState.of(known.whole(), wanted, known.runs(), known.stale()));
            turnedTo = wanted;
            return last.get();
        }
        turnedTo = wanted;
        // After a refusal it reads again, since the fix may be in a file that is not watched.
        last = Optional.empty();
        StudyText text = StudyText.read(file);
        watched = WatchedFiles.of(text);
        String before = sourcesStamp;
        sourcesStamp = own + watched.stamp();
        journalStamp = journal;
        Study study = StudyFile.read(text, Catalog.installed());
        Snapshot snapshot = new Snapshot(study, study.defaultFolder());
        List<Run> runs;
        try {
            runs = snapshot.runs();
        } catch (BadInputException otherVariables) {
            JournalState earlier = fitting.orElseThrow(() -> otherVariables);
            last = Optional.of(JournalState.of(
                    earlier.whole(),
                    wanted,
                    earlier.runs(),
                    List.of(
                            Messages.text("run.otherVariables"),
                            otherVariables.diagnostics().get(0).cause(),
                            Messages.text("editor.pressRunDecide"))));
            return last.get();
        }
        // The comparison reads all the solver's files, so a further run does not repeat it.
        List<String> stale = sameSources
                .filter(earlier -> before.equals(sourcesStamp)
                        && !earlier.stale().contains(Messages.text("run.otherVariables"))
                        && earlier.isComparedAs(snapshot, runs))
                .map(JournalState::stale)
                .orElseGet(() -> snapshot.staleness().changes());
        JournalState state = JournalState.of(snapshot, wanted, runs, stale);
        last = Optional.of(state);
        fitting = last;
        return state;
    }

    private boolean asksTheSame(String edited, StudyText saved) {
        return new Diagnostics()
                .attempt(() -> withoutLabels(new StudyText(file, edited)))
                .equals(Optional.of(withoutLabels(saved)));
    }

    private static List<String> withoutLabels(StudyText text) {
        return text.root().entries().stream()
                .filter(entry -> !LABELS.contains(entry.key()))
                .map(entry -> entry.key() + ": " + YamlWriter.flow(entry.value()))
                .toList();
    }
}
