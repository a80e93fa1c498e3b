package org.sonde.ui.internal.wizard;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Verdict;
import org.sonde.ui.internal.widgets.Widgets;

/** A page that is checked in the background whenever the draft changes while it is on show. */
abstract class SketchPage extends WizardPage {
    /** With the dialog around it, this fits a screen of 1366 by 768. */
    private static final Point SIZE = new Point(860, 490);

    final Wiring wiring;
    private Runnable recheck = () -> {};
    private Consumer<Verdict> tell = verdict -> {};
    private Verdict checked = Verdict.prompt("");

    SketchPage(String title, String description, Wiring wiring) {
        super(title);
        this.wiring = wiring;
        setTitle(title);
        setDescription(description);
        setPageComplete(false);
    }

    abstract void createContent(Composite parent);

    /** The check of a sketch, which runs off the UI thread and may refuse. */
    abstract Supplier<Verdict> check(Sketch sketch);

    /** What to show, given what the check said. */
    Verdict withOwnState(Verdict verdict) {
        return verdict;
    }

    @Override
    public final void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        setControl(page);
        Composite content = Widgets.scrolled(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(SIZE).applyTo(content.getParent());
        createContent(content);
        tell = new Notice(page, "Message")::show;
        Background checking = new Background(page, "Checking the study");
        recheck = () -> {
            Supplier<Verdict> check = check(wiring.sketch());
            checking.request(Background.WHILE_TYPING, () -> Verdict.of(check), verdict -> {
                checked = verdict;
                showVerdict();
            });
        };
        wiring.draft().listen(page, () -> {
            if (isCurrentPage()) {
                recheck();
            }
        });
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            recheck();
            // Otherwise the focus falls on Back, and Enter would go there.
            UiThread.later(getControl(), () -> firstField(getControl()).ifPresent(Control::setFocus));
        }
    }

    /** Where typing should go when the page opens. */
    Optional<Control> firstField(Control within) {
        return Widgets.descendants(within)
                .filter(control -> control instanceof Text && control.isVisible())
                .findFirst();
    }

    final void recheck() {
        recheck.run();
    }

    final void showVerdict() {
        Verdict verdict = withOwnState(checked);
        tell.accept(verdict);
        setPageComplete(!verdict.blocks());
    }

    /** Shows a failure that no check foresaw, until the next check. */
    final void complain(Verdict failure) {
        tell.accept(failure);
    }
}
