package org.sonde.ui.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.sonde.ui.internal.ExplorePerspective;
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
        setBaseEnabled(action.equals("explore")
                || StudyEditor.current()
                        .filter(editor -> List.of("report", "export").contains(action)
                                || StudyJob.of(editor.file()).isPresent() == action.equals("stop"))
                        .isPresent());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (action.equals("explore")) {
            IWorkbenchPage page = Objects.requireNonNull(HandlerUtil.getActiveWorkbenchWindow(event))
                    .getActivePage();
            ExplorePerspective.show(page, !ExplorePerspective.isShown(page));
            return null;
        }
        StudyEditor.current().map(StudyEditor::bar).ifPresent(bar -> {
            switch (action) {
                case "stop" -> bar.stop();
                case "verify" -> bar.verify();
                case "report" -> bar.report();
                case "export" -> bar.export();
                case "update" -> bar.update();
                default -> bar.run(Optional.empty());
            }
        });
        return null;
    }
}
