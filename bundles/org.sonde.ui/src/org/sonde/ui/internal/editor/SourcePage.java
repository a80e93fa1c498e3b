package org.sonde.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.sonde.ui.internal.widgets.UiThread;

/** The study as text. */
final class SourcePage extends TextEditor {
    /** YAML refuses a tab as indentation. */
    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    /** Messages refer to line numbers. */
    @Override
    protected boolean isLineNumberRulerVisible() {
        return true;
    }

    IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    /** Called when the file has been deleted. A nested editor cannot close by itself. */
    @Override
    public void close(boolean save) {
        IEditorPart whole = ((MultiPageEditorSite) getSite()).getMultiPageEditor();
        UiThread.later(() -> whole.getSite().getPage().closeEditor(whole, save));
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        // The editor's message comes and goes while the user types, and must not cover the caret.
        StyledText text = getSourceViewer().getTextWidget();
        text.addListener(SWT.Resize, event -> {
            if (text.isFocusControl()) {
                UiThread.later(text, text::showSelection);
            }
        });
    }
}
