package org.sonde.workbench.internal;

import java.io.File;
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
        int outcome;
        try {
            outcome = PlatformUI.createAndRunWorkbench(display, new DesktopAdvisor(studies));
            ResourcesPlugin.getWorkspace().save(true, null);
        } finally {
            display.dispose();
            workspace.release();
        }
        if (outcome == PlatformUI.RETURN_RESTART) {
            restart(workspace);
        }
        return EXIT_OK;
    }

    /** Eclipse leaves a restart to its native launcher, which the product does not have. */
    private static void restart(Location workspace) throws IOException {
        String script = Platform.getOS().equals(Platform.OS_WIN32) ? "sonde.cmd" : "sonde";
        ProcessBuilder next = new ProcessBuilder(
                        new File(Platform.getInstallLocation().getURL().getPath(), script).getPath(), "workbench")
                .inheritIO();
        next.environment().put("SONDE_WORKSPACE", new File(workspace.getURL().getPath()).getPath());
        next.start();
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
