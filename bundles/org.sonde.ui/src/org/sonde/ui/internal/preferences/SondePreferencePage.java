package org.sonde.ui.internal.preferences;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.sonde.design.engine.Strategy;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Widgets;

/** The threads, and the defaults of a new study. */
public final class SondePreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public SondePreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.store());
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Widgets.help(getControl(), "preferences");
    }

    @Override
    protected void createFieldEditors() {

        number(Preferences.THREADS, Messages.text("preferences.threadsFittingModels"), 1, 9999);
        note(Messages.text("preferences.answerDoesNot"));
        addField(new BooleanFieldEditor(
                Preferences.OPEN_REPORT, Messages.text("preferences.openReport"), getFieldEditorParent()));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, 12)
                .applyTo(Widgets.heading(getFieldEditorParent(), Messages.text("preferences.newStudies")));
        addField(
                new StringFieldEditor(Preferences.AUTHOR, Messages.text("preferences.author"), getFieldEditorParent()));
        number(Preferences.BUDGET, Messages.text("preferences.mostRuns"), 1, Strategy.LARGEST_BUDGET);
        number(Preferences.PARALLEL, Messages.text("preferences.runsTime"), 1, 1000);
        number(Preferences.FIELD_WIDTH, Messages.text("preferences.widthNumberDeck"), 8, 100);
        addField(new BooleanFieldEditor(
                Preferences.RUN_ON_FINISH, Messages.text("preferences.runStudyFinish"), getFieldEditorParent()));
    }

    private void number(String key, String label, int least, int most) {
        IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
        field.setValidRange(least, most);
        Widgets.named(field.getTextControl(getFieldEditorParent()), label.replaceAll("[&:]", ""));
        addField(field);
    }

    private void note(String text) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(360, SWT.DEFAULT)
                .applyTo(Widgets.paragraph(getFieldEditorParent(), text));
    }

    @Override
    public boolean performOk() {
        boolean stored = super.performOk();
        Preferences.applyThreads();
        return stored;
    }
}
