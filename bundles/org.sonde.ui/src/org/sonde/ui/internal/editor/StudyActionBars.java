package org.sonde.ui.internal.editor;

import java.util.List;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Connects the Edit menu to the active study. Undo and Redo serve the forms too. */
public final class StudyActionBars extends MultiPageEditorActionBarContributor {
    private static final List<ActionFactory> OF_THE_DOCUMENT = List.of(ActionFactory.UNDO, ActionFactory.REDO);
    private static final List<ActionFactory> OF_THE_TEXT = List.of(
            ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL, ActionFactory.FIND);

    @Override
    public void setActiveEditor(IEditorPart part) {
        if (part instanceof StudyEditor editor) {
            OF_THE_DOCUMENT.forEach(action -> getActionBars()
                    .setGlobalActionHandler(action.getId(), editor.source().getAction(action.getId())));
        }
        super.setActiveEditor(part);
    }

    @Override
    public void setActivePage(@Nullable IEditorPart page) {
        OF_THE_TEXT.forEach(action -> getActionBars()
                .setGlobalActionHandler(
                        action.getId(), page instanceof ITextEditor text ? text.getAction(action.getId()) : null));
        getActionBars().updateActionBars();
    }
}
