package org.sonde.ui.internal.source;

import java.util.function.Supplier;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.widgets.Theme;

/** Adds colours and completion to Eclipse's text editor. */
public final class StudyViewerConfiguration extends TextSourceViewerConfiguration {
    private final Supplier<StudyText> study;

    /** {@code study} gives the last text that could be parsed. */
    public StudyViewerConfiguration(IPreferenceStore preferences, Supplier<StudyText> study) {
        super(preferences);
        this.study = study;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        DefaultDamagerRepairer lines =
                new DefaultDamagerRepairer(new YamlScanner(() -> Theme.of(viewer.getTextWidget())));
        reconciler.setDamager(lines, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(lines, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new Completions(study), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(getInformationControlCreator(viewer));
        assistant.enableAutoInsert(true);
        return assistant;
    }

    @Override
    public int getTabWidth(ISourceViewer viewer) {
        return 2;
    }
}
