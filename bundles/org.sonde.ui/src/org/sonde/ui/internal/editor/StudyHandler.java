package org.sonde.ui.internal.editor;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.sonde.ui.internal.run.StudyJob;

/** The commands of the menu and the tool bar that the active study's {@link RunBar} carries out. */
public final class StudyHandler extends AbstractHandler implements IExecutableExtension {
    private String action = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        action = String.valueOf(data);
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof StudyEditor editor
                && (List.of("report", "export").contains(action)
                        || StudyJob.of(editor.file()).isPresent() == action.equals("stop")));
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof StudyEditor editor) {
            switch (action) {
                case "stop" -> editor.bar().stop();
                case "verify" -> editor.bar().verify();
                case "report" -> editor.bar().report();
                case "export" -> editor.bar().export();
                default -> editor.run();
            }
        }
        return null;
    }
}
