package org.sonde.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.editors.text.TextEditor;

/** The study as text. */
final class SourcePage extends TextEditor {
    /** YAML refuses a tab as indentation. */
    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    /** Messages speak of lines by their numbers. */
    @Override
    protected boolean isLineNumberRulerVisible() {
        return true;
    }

    IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }
}
