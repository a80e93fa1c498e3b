package org.sonde.ui.internal.wizard;

import java.io.IOException;
import java.util.Optional;
import org.sonde.ui.internal.editor.StudyEditor;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;

/** The wizard's pages over the study of an editor. */
final class RewiringWizard extends StudyWizard {
    private final StudyEditor editor;

    RewiringWizard(StudyEditor editor) throws IOException {
        super(Messages.text("wizard.wiring", editor.getPartName()), false);
        this.editor = editor;
    }

    /** Opens the study's templates, and says why if it cannot. */
    Feedback load() {
        return Feedback.of(() -> {
            wiring.restore(NewStudy.of(editor.text(), false, wiring.staging()));
            return Feedback.NONE;
        });
    }

    @Override
    Optional<StudyEditor> save(NewStudy newStudy) {
        editor.apply(inBackground(() -> StudyWriter.change(newStudy)));
        return Optional.of(editor);
    }
}
