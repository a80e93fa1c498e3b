package org.sonde.ui.internal.explore;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.sonde.study.run.QuestionEdits;
import org.sonde.ui.internal.ExplorePerspective;
import org.sonde.ui.internal.editor.StudyEditor;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.StudyFeed;
import org.sonde.ui.internal.widgets.Actions;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Widgets;

/** Changes the questions of the study that the views show, through its editor, so that Undo takes them back. */
final class Questions {
    private Questions() {}

    static IAction backToEditor(IWorkbenchPage page) {
        return Actions.of(
                Messages.text("explore.back"),
                Messages.text("explore.backAbout"),
                () -> ExplorePerspective.show(page, false));
    }

    /**
     * Adds a question, saves the study, and turns the views to it. Returns false after telling the user why it could
     * not.
     */
    static boolean add(Shell shell, Function<QuestionEdits, QuestionEdits.Added> adding) {
        return change(shell, (editor, edits) -> {
            QuestionEdits.Added added = adding.apply(edits);
            editor.save(added.text());
            StudyFeed.INSTANCE.turnTo(added.name());
        });
    }

    /** Adds a question that is still to be filled in, and shows its form. */
    static void addBlank(Shell shell, String beside) {
        change(shell, (editor, edits) -> {
            QuestionEdits.Added added = edits.blank(beside);
            editor.edit(added.text(), added.name());
            StudyFeed.INSTANCE.turnTo(added.name());
        });
    }

    static void remove(Shell shell, String name) {
        change(shell, (editor, edits) -> editor.save(edits.without(name)));
    }

    static void edit(Shell shell, String name) {
        change(shell, (editor, edits) -> editor.edit(edits.text(), name));
    }

    private static boolean change(Shell shell, BiConsumer<StudyEditor, QuestionEdits> change) {
        Feedback outcome = Feedback.of(() -> {
            StudyEditor editor = StudyEditor.ofViews();
            change.accept(editor, new QuestionEdits(editor.text()));
            return Feedback.NONE;
        });
        if (outcome.blocks()) {
            MessageDialog.openInformation(shell, Messages.text("explore.questions"), Widgets.literal(outcome.text()));
        }
        return !outcome.blocks();
    }
}
