package org.sonde.workbench.internal;

import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.sonde.ui.internal.widgets.Actions;

/** The menu bar. */
final class Menus extends ActionBarAdvisor {
    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
        Commands commands = new Commands(window);

        MenuManager file = menu(bar, "&File", "sonde.file");
        MenuManager create = menu(file, "&New", "sonde.new");
        create.add(Actions.of("&Study…", "", () -> commands.newStudy(Optional.empty())));
        file.add(Actions.of("&Open Study…", "", commands::openStudy));
        addGroup(file, window, ActionFactory.SAVE, ActionFactory.CLOSE);
        addGroup(file, window, ActionFactory.QUIT);

        MenuManager edit = menu(bar, "&Edit", "sonde.edit");
        addGroup(edit, window, ActionFactory.UNDO, ActionFactory.REDO);
        addGroup(
                edit,
                window,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.SELECT_ALL,
                ActionFactory.FIND);
        addGroup(edit, window, ActionFactory.RENAME, ActionFactory.DELETE, ActionFactory.REFRESH);

        MenuManager windows = menu(bar, "&Window", "sonde.window");
        menu(windows, "Show &View", "sonde.views").add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        addGroup(windows, window, ActionFactory.RESET_PERSPECTIVE, ActionFactory.PREFERENCES);

        menu(bar, "&Help", "sonde.help").add(Actions.of("&Welcome", "", commands::welcome));
    }

    /** The ids are our own, which keeps out what other bundles contribute for an IDE. */
    private static MenuManager menu(IMenuManager parent, String text, String id) {
        MenuManager menu = new MenuManager(text, id);
        parent.add(menu);
        return menu;
    }

    private void addGroup(IMenuManager menu, IWorkbenchWindow window, ActionFactory... factories) {
        menu.add(new Separator());
        for (ActionFactory factory : factories) {
            IAction action = factory.create(window);
            register(action);
            menu.add(action);
        }
    }
}
