package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.sonde.cli.internal.Console;
import org.sonde.cli.internal.Sonde;
import org.sonde.ui.internal.run.StudyFeed;

/** Tests that need the workbench. Each has a folder, and fails if anything was logged as an error. */
abstract class InWorkbench {
    static final Path ROOT = Path.of(System.getProperty("sonde.root"));

    @TempDir
    Path folder;

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @BeforeEach
    void start(TestInfo test) {
        require(Boolean.getBoolean("sonde.display"), "a display", test);
        Platform.addLogListener(log);
    }

    @AfterEach
    void end() {
        if (Boolean.getBoolean("sonde.display")) {
            Stream.of(Display.getCurrent().getShells())
                    .filter(shell -> shell.getData() instanceof Dialog)
                    .forEach(shell -> ((Dialog) shell.getData()).close());
            page().closeAllEditors(false);
            StudyFeed.INSTANCE.follow(ROOT.resolve("examples/flood/flood.study.yaml"));
            Screen.settle(100);
            Platform.removeLogListener(log);
            assertEquals(List.of(), errors);
        }
    }

    /** Skips the test by name if it lacks something, except in CI, where that is a failure. */
    static void require(boolean present, String what, TestInfo test) {
        assertTrue(present || System.getenv("CI") == null, "CI lacks " + what);
        if (!present) {
            System.out.println("Skipping a test that needs " + what + ": "
                    + test.getTestClass().orElseThrow().getSimpleName() + "."
                    + test.getTestMethod().orElseThrow().getName());
        }
        Assumptions.assumeTrue(present, "Needs " + what);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The editor that is in front. */
    static Screen editor() {
        return new Screen(
                Screen.window().find(Button.class, "Solver output").getParent().getParent());
    }

    /** Brings a view to the front. */
    static Screen view(String id) throws PartInitException {
        page().showView(id);
        return new Screen(Screen.window().find(Composite.class, id));
    }

    /** The standard output of a command, which runs beside the UI thread. */
    static String sonde(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        CompletableFuture<Integer> code = CompletableFuture.supplyAsync(() -> Sonde.execute(
                new Console(new PrintWriter(out), new PrintWriter(err), false),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new)));
        Screen.until(code::isDone, () -> "the command to end");
        assertEquals(0, code.join(), err.toString());
        return out.toString();
    }

    Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    Path script(String name, String body) throws IOException {
        Path script = write(name, "#!/bin/sh\n" + body + "\n");
        assertTrue(script.toFile().setExecutable(true));
        return script;
    }
}
