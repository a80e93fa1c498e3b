package org.sonde.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.preferences.RecentStudies;
import org.sonde.ui.internal.widgets.Actions;
import org.sonde.ui.internal.widgets.Widgets;

/** The menu bar and the tool bar. */
final class Menus extends ActionBarAdvisor {
    private static final List<String> OF_A_STUDY = List.of(
            Ids.RUN_COMMAND,
            Ids.STOP_COMMAND,
            Ids.VERIFY_COMMAND,
            Ids.REPORT_COMMAND,
            Ids.WIRING_COMMAND,
            Ids.EXPLORE_COMMAND);

    private final IWorkbenchWindow window;
    private final Commands commands;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
        commands = new Commands(window);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(bar, Messages.text("product.file"), "sonde.file");
        file.add(item(Commands.NEW_STUDY, "N"));
        file.add(item(Commands.OPEN_STUDY, "O"));
        MenuManager recent = menu(file, Messages.text("product.recentStudies"), "sonde.recent");
        recent.add(new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                return recentStudies().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
            }
        });
        addGroup(file, ActionFactory.SAVE, ActionFactory.CLOSE);
        file.add(item(Ids.RENAME_COMMAND, "R"));
        file.add(new Separator());
        file.add(Actions.of(
                Messages.text("product.restart"),
                "",
                () -> window.getWorkbench().restart()));
        addGroup(file, ActionFactory.QUIT);

        MenuManager edit = menu(bar, Messages.text("product.edit"), "sonde.edit");
        addGroup(edit, ActionFactory.UNDO, ActionFactory.REDO);
        addGroup(
                edit,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.SELECT_ALL,
                ActionFactory.FIND);
        addGroup(edit, ActionFactory.RENAME, ActionFactory.DELETE, ActionFactory.REFRESH);

        MenuManager run = menu(bar, Messages.text("product.run"), "sonde.run");
        run.add(item(Ids.RUN_COMMAND, "R"));
        run.add(item(Ids.STOP_COMMAND, "S"));
        run.add(new Separator());
        run.add(item(Ids.VERIFY_COMMAND, "V"));
        run.add(item(Ids.REPORT_COMMAND, "W"));
        run.add(item(Ids.EXPORT_COMMAND, "E"));
        run.add(new Separator());
        run.add(item(Ids.WIRING_COMMAND, "i"));
        run.add(item(Ids.UPDATE_COMMAND, "U"));

        MenuManager windows = menu(bar, Messages.text("product.window"), "sonde.window");
        windows.add(item(Ids.EXPLORE_COMMAND, "E"));
        menu(windows, Messages.text("product.showView"), "sonde.views")
                .add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        addGroup(windows, ActionFactory.RESET_PERSPECTIVE, ActionFactory.PREFERENCES);

        MenuManager help = menu(bar, Messages.text("product.help"), "sonde.help");
        help.add(Actions.of(Messages.text("product.welcome"), "", commands::welcome));
        help.add(Actions.of(Messages.text("product.manual"), "", commands::manual));
        addGroup(help, ActionFactory.ABOUT);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        for (List<String> group : List.of(
                List.of(Commands.NEW_STUDY, Commands.OPEN_STUDY, IWorkbenchCommandConstants.FILE_SAVE), OF_A_STUDY)) {
            ToolBarManager tools = new ToolBarManager(SWT.FLAT);
            group.forEach(command -> tools.add(item(command, "")));
            bar.add(new ToolBarContributionItem(tools, group.get(0) + ".tools"));
        }
    }

    private Stream<IAction> recentStudies() {
        List<Path> studies = RecentStudies.all();
        if (studies.isEmpty()) {
            IAction none = Actions.of(Messages.text("product.none"), "", () -> {});
            none.setEnabled(false);
            return Stream.of(none);
        }
        // An action takes what follows its last @ for a key, unless its text has a tab.
        return IntStream.range(0, studies.size())
                .mapToObj(i -> Actions.of(
                        "&" + (i + 1) + " "
                                + Widgets.literal(studies.get(i).getFileName() + "  ["
                                        + studies.get(i).getParent() + "]")
                                + "\t",
                        "",
                        () -> commands.open(studies.get(i))));
    }

    private IContributionItem item(String command, String mnemonic) {
        CommandContributionItemParameter parameter = new CommandContributionItemParameter(
                window, command + ".item", command, CommandContributionItem.STYLE_PUSH);

        parameter.mnemonic = mnemonic.isEmpty() ? null : mnemonic;
        return new CommandContributionItem(parameter);
    }

    /** The ids are our own, which keeps out what other bundles contribute for an IDE. */
    private static MenuManager menu(IMenuManager parent, String text, String id) {
        MenuManager menu = new MenuManager(text, id);
        parent.add(menu);
        return menu;
    }

    private void addGroup(IMenuManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        for (ActionFactory factory : factories) {
            IAction action = factory.create(window);
            // The IDE's picture for About is not in this product.
            if (factory == ActionFactory.ABOUT) {
                action.setImageDescriptor(null);
            }
            register(action);
            menu.add(action);
        }
    }
}
