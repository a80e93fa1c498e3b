package org.sonde.ui.internal.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.text.undo.DocumentUndoEvent;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoListener;
import org.eclipse.ui.IEditorPart;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.form.VariableEdits;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.rename.StudyChange;
import org.sonde.ui.internal.rename.VariableRename;
import org.sonde.ui.internal.run.StudyFeed;
import org.sonde.ui.internal.run.StudyJob;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** Changes to a study that reach into its templates. Undo in the editor takes back both. */
final class Refactorings implements VariableEdits {
    private final IEditorPart editor;
    private final IDocument document;
    private final DocumentLink link;
    private final Background planning;

    /** For each step of undo or redo, from one text to another, what it does to the templates. */
    private final Map<List<String>, StudyChange> steps = new HashMap<>();

    private String beforeStep = "";

    Refactorings(IEditorPart editor, Control owner, IDocument document, DocumentLink link) {
        this.editor = editor;
        this.document = document;
        this.link = link;
        planning = new Background(owner, Messages.text("editor.renaming"));
        IDocumentUndoListener listener = event -> {
            if ((event.getEventType() & (DocumentUndoEvent.ABOUT_TO_UNDO | DocumentUndoEvent.ABOUT_TO_REDO)) != 0) {
                beforeStep = document.get();
            } else {
                Optional.ofNullable(steps.get(List.of(beforeStep, document.get())))
                        .ifPresent(change -> UiThread.later(owner, () -> follow(change)));
            }
        };
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document))
                .ifPresent(undo -> {
                    undo.addDocumentUndoListener(listener);
                    owner.addListener(SWT.Dispose, event -> undo.removeDocumentUndoListener(listener));
                });
    }

    /**
     * Refuses if a template cannot be written. The study is saved with its templates, since each is wrong without the
     * other.
     */
    void apply(StudyChange change) {
        String before = document.get();
        change.writeFiles();
        link.replace(change.text());
        if (!change.rewrites().isEmpty()) {
            steps.put(List.of(before, change.text()), change);
            steps.put(List.of(change.text(), before), change.reversed(before));
            save();
            editor.getEditorSite()
                    .getActionBars()
                    .getStatusLineManager()
                    .setMessage(Widgets.literal(String.join(" ", change.notes())));
        }
    }

    private void follow(StudyChange change) {
        Feedback outcome = Feedback.of(() -> {
            change.writeFiles();
            save();
            return Feedback.NONE;
        });
        if (outcome.blocks()) {
            MessageDialog.openWarning(
                    editor.getSite().getShell(),
                    Messages.text("editor.templateWasNot"),
                    Widgets.literal(outcome.text()));
        }
    }

    private void save() {
        editor.doSave(new NullProgressMonitor());
        Path file = link.draft().text().file();
        Job.createSystem(Messages.text("editor.refreshingTemplates"), (ICoreRunnable)
                        monitor -> StudyResources.refreshBeside(file))
                .schedule();
    }

    @Override
    public void rename(String from, String to, Consumer<Feedback> outcome) {
        StudyText text = link.draft().text();
        AtomicReference<StudyChange> planned = new AtomicReference<>();
        planning.request(
                0,
                () -> Feedback.of(() -> {
                    planned.set(VariableRename.plan(text, from, to));
                    return Feedback.NONE;
                }),
                feedback -> {
                    if (!text.text().equals(link.draft().text().text())) {
                        rename(from, to, outcome);
                    } else if (feedback.blocks() || StudyJob.of(text.file()).isPresent()) {
                        outcome.accept(feedback.or(Feedback.error(Messages.text("editor.studyRunningStop"))));
                    } else {
                        outcome.accept(Feedback.of(() -> {
                            apply(Objects.requireNonNull(planned.get()));
                            return Feedback.NONE;
                        }));
                    }
                });
    }

    @Override
    public void remove(Route list, int index) {
        long runs = list.equals(StudyParts.INPUTS)
                ? StudyFeed.INSTANCE.runsWith(
                        link.draft().text().file(),
                        StudyParts.names(link.draft().text(), list).get(index))
                : 0;
        if (runs == 0
                || MessageDialog.openConfirm(
                        editor.getSite().getShell(),
                        Messages.text("run.earlierRuns"),
                        Messages.text("editor.removeSetsAside", runs))) {
            link.draft().edit(text -> VariableEdits.without(text, list, index));
        }
    }
}
