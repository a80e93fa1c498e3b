package org.sonde.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.options.Place;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.run.Snapshot;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;

/** The mistakes and warnings of a study's text. */
record Problems(Path file, Feedback.Level level, List<Diagnostic> diagnostics) {
    /** Checks a text as {@code sonde check} would. Not for the UI thread. */
    static Problems of(Path file, Supplier<StudyText> text) {
        try {
            return Catalog.installed().guarding(() -> warnings(file, StudyFile.read(text.get(), Catalog.installed())));
        } catch (BadInputException refusal) {
            return new Problems(file, Feedback.Level.ERROR, refusal.diagnostics());
        }
    }

    private static Problems warnings(Path file, Study study) {
        Checked checked = Checked.of(study, false);
        return new Problems(
                file,
                Feedback.Level.WARNING,
                Stream.concat(checked.warnings().stream(), staleness(study, checked).stream())
                        .toList());
    }

    /** A journal that cannot be read is for the views to report. */
    private static Optional<Diagnostic> staleness(Study study, Checked checked) {
        try {
            JournalContents journal = JournalContents.read(study.defaultFolder());
            if (journal.hasResults()
                    && new Diagnostics().attempt(() -> journal.pastRuns(study)).isEmpty()) {
                return Optional.of(new Diagnostic(
                        Place.of(study.file()),
                        Messages.text("editor.setsAside", journal.summary()),
                        Messages.text("editor.pressRunDecide")));
            }
            return new Snapshot(study, study.defaultFolder())
                    .staleness(checked)
                    .map(cause -> new Diagnostic(
                            study.solver().orElseThrow().settings().place(),
                            cause,
                            Messages.text("editor.pressRunDecide")));
        } catch (BadInputException | CannotGoOnException unreadable) {
            return Optional.empty();
        }
    }

    Feedback feedback() {
        return Feedback.of(
                level,
                diagnostics.stream()
                        .map(mistake -> new Diagnostic(
                                mistake.place(),
                                (line(mistake) > 0 ? Messages.text("editor.line", line(mistake)) : "") + cause(mistake),
                                mistake.mend()))
                        .toList());
    }

    /** Puts them on their lines, and in the Problems view. */
    void mark(IFile resource) {
        try {
            resource.getWorkspace()
                    .run(
                            monitor -> {
                                if (resource.exists()) {
                                    resource.deleteMarkers(Ids.PROBLEM, false, IResource.DEPTH_ZERO);
                                    for (Diagnostic mistake : diagnostics) {
                                        resource.createMarker(
                                                Ids.PROBLEM,
                                                Map.of(
                                                        IMarker.MESSAGE,
                                                        cause(mistake) + " " + mistake.mend(),
                                                        IMarker.LINE_NUMBER,
                                                        Math.max(1, line(mistake)),
                                                        IMarker.SEVERITY,
                                                        level == Feedback.Level.ERROR
                                                                ? IMarker.SEVERITY_ERROR
                                                                : IMarker.SEVERITY_WARNING));
                                    }
                                }
                            },
                            null,
                            IWorkspace.AVOID_UPDATE,
                            null);
        } catch (CoreException failure) {
            Platform.getLog(Problems.class).log(failure.getStatus());
        }
    }

    /** 0 for a mistake in another file, such as a template. */
    private int line(Diagnostic mistake) {
        return mistake.place().file().equals(file) ? mistake.place().line() : 0;
    }

    private String cause(Diagnostic mistake) {
        return (mistake.place().file().equals(file) || mistake.place().equals(Place.NOWHERE)
                        ? ""
                        : mistake.place() + ": ")
                + mistake.cause();
    }
}
