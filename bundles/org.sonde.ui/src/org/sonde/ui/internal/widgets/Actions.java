package org.sonde.ui.internal.widgets;

import java.nio.file.Path;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.sonde.ui.internal.messages.Messages;

/** Actions from lambdas. */
public final class Actions {
    private Actions() {}

    public static IAction of(String text, String toolTip, Runnable work) {
        IAction action = new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setToolTipText(toolTip);
        return action;
    }

    /** Hands a file or a folder to the desktop; if nothing takes it, says where it is. */
    public static void openOnDesktop(Shell shell, Path path) {
        if (!Program.launch(path.toAbsolutePath().toString())) {
            new InputDialog(
                            shell,
                            "Sonde",
                            Widgets.literal(Messages.text("widgets.readyButThis", path.getFileName())),
                            path.toAbsolutePath().toString(),
                            null)
                    .open();
        }
    }
}
