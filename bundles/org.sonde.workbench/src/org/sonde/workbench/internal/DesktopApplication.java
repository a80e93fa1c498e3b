package org.sonde.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The desktop product's Equinox application. */
public final class DesktopApplication implements IApplication {
    private static final int BAD_INPUT = 2;

    @Override
    public Object start(IApplicationContext context) throws IOException, CoreException {
        // The launcher puts a colon before each argument, so that Equinox ignores it.
        List<Path> studies = Stream.of((String[])
                        Objects.requireNonNull(context.getArguments().get(IApplicationContext.APPLICATION_ARGS)))
                .filter(argument -> argument.startsWith(":"))
                .map(argument -> Path.of(argument.substring(1)))
                .toList();
        for (Path study : studies) {
            if (!Files.isRegularFile(study)) {
                refuse(BAD_INPUT, Messages.text("product.thereNoStudy", study));
            }
        }
        Location workspace = Platform.getInstanceLocation();
        if (!workspace.lock()) {
            refuse(
                    1,
                    Messages.text(
                            "product.anotherWorkbenchUsing", workspace.getURL().getPath()));
        }
        Display.setAppName("Sonde");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new DesktopAdvisor(studies));
            ResourcesPlugin.getWorkspace().save(true, null);
            return EXIT_OK;
        } finally {
            display.dispose();
            workspace.release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    /** Halts, because Equinox would print its own message about a returned code. */
    private static void refuse(int code, String message) {
        System.err.println(message);
        Runtime.getRuntime().halt(code);
    }
}
