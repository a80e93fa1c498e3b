package org.sonde.ui.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;

/** Pages under tabs, which share the spare room of their parent. */
public final class Tabs {
    private final CTabFolder folder;

    public Tabs(Composite parent) {
        folder = Widgets.growing(new CTabFolder(parent, SWT.BORDER | SWT.FLAT), 0);
        folder.setTabHeight(folder.getTabHeight() + 6);
    }

    /** Adds a page, which has a grid of one column. The first is shown. */
    public Composite add(String title) {
        Composite page = new Composite(folder, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText(" " + title + " ");
        tab.setControl(page);
        if (folder.getItemCount() == 1) {
            folder.setSelection(0);
        }
        return page;
    }

    public void retitle(int page, String title) {
        folder.getItem(page).setText(" " + title + " ");
    }

    /** Adds a form that scrolls, and is filled when it is first shown. */
    public void addForm(String title, Consumer<Composite> filling) {
        Composite page = add(title);
        Composite content = Widgets.scrolled(page);
        Widgets.whenShown(page, () -> filling.accept(content));
    }
}
