package org.sonde.ui.internal.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.sonde.options.Diagnostics;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.Draft;

/** Keeps a draft synchronised with the document, which is what gets saved. */
final class DocumentLink {
    private final IDocument document;
    private final Path file;
    private final Draft draft;
    private boolean parses;
    private boolean writing;

    /** The field whose key presses are being joined into one step of undo. */
    private Optional<Control> joining = Optional.empty();

    /** {@code onChange} is called after each change of the document, with whether it {@link #parses}. */
    DocumentLink(IDocument document, Path file, Control owner, Consumer<Boolean> onChange) {
        this.document = document;
        this.file = file;
        draft = new Draft(new StudyText(file, "{}"));
        read();
        IDocumentListener listener = new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {
                if (!writing) {
                    join(Optional.empty());
                }
            }

            @Override
            public void documentChanged(DocumentEvent event) {
                read();
                onChange.accept(parses);
            }
        };
        document.addDocumentListener(listener);
        owner.addListener(SWT.Dispose, event -> document.removeDocumentListener(listener));
        draft.listen(owner, this::write);
    }

    Draft draft() {
        return draft;
    }

    /** Whether the document is YAML. If not, the draft is out of date, and must not be edited. */
    boolean parses() {
        return parses;
    }

    /** Changes the whole text, as one step of undo. */
    void replace(String next) {
        draft.replace(new StudyText(file, next));
    }

    private void join(Optional<Control> field) {
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        if (undo != null && !field.equals(joining)) {
            joining.ifPresent(last -> undo.endCompoundChange());
            field.ifPresent(next -> undo.beginCompoundChange());
        }
        joining = field;
    }

    /** Keeps a change from being joined with its neighbours, as Eclipse does with typed letters. */
    private void endStep() {
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        if (undo != null && joining.isEmpty()) {
            undo.commit();
        }
    }

    private void read() {
        Optional<StudyText> text = new Diagnostics().attempt(() -> new StudyText(file, document.get()));
        parses = text.isPresent();
        text.ifPresent(draft::replace);
    }

    /** Replaces only the part that differs, so that markers, the caret and undo keep their meaning. */
    private void write() {
        String old = document.get();
        String next = draft.text().text();
        if (!parses || old.equals(next)) {
            return;
        }
        int start = Arrays.mismatch(old.toCharArray(), next.toCharArray());
        int tail = 0;
        while (tail < Math.min(old.length(), next.length()) - start
                && old.charAt(old.length() - 1 - tail) == next.charAt(next.length() - 1 - tail)) {
            tail++;
        }
        join(draft.typedIn());
        endStep();
        writing = true;
        try {
            document.replace(start, old.length() - tail - start, next.substring(start, next.length() - tail));
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        } finally {
            writing = false;
        }
        endStep();
    }
}
