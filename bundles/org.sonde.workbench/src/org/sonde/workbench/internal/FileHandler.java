package org.sonde.workbench.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** New Study and Open Study. */
public final class FileHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Commands commands = new Commands(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        if (event.getCommand().getId().equals(Commands.NEW_STUDY)) {
            commands.newStudy(Optional.empty());
        } else {
            commands.openStudy();
        }
        return null;
    }
}
