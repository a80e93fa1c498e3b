package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.sonde.cli.internal.Console;
import org.sonde.cli.internal.Sonde;
import org.sonde.ui.internal.ExplorePerspective;
import org.sonde.ui.internal.run.StudyFeed;
import org.sonde.ui.internal.widgets.Widgets;

/** Tests that need the workbench. Each has a folder, and fails if anything was logged as an error. */
abstract class InWorkbench {
    static final Path ROOT = Path.of(System.getProperty("sonde.root"));

    static final String ABOVE = "Limit 1: Fails above";
    static final String SD = "Standard deviation";
    static final String KIND = "Law or kind";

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
                    .forEach(shell -> {
                        AtomicBoolean closed = new AtomicBoolean();
                        answer("Discard", closed::get);
                        ((Dialog) shell.getData()).close();
                        closed.set(true);
                    });
            page().closeAllEditors(false);
            if (ExplorePerspective.isShown(page())) {
                page().resetPerspective();
            }
            ExplorePerspective.show(page(), false);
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

    static void require(String program, TestInfo test) {
        require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(entry -> new File(entry, program).canExecute()),
                program,
                test);
    }

    /**
     * Works the next dialog of a type, which blocks the caller while it is open. The result is done when the work is.
     */
    static CompletableFuture<Void> inNext(Class<? extends Dialog> type, Consumer<Screen> work) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        Display.getCurrent().timerExec(50, new Runnable() {
            @Override
            public void run() {
                Optional<Screen> open = dialog(type);
                if (open.isEmpty()) {
                    Display.getCurrent().timerExec(50, this);
                    return;
                }
                try {
                    work.accept(open.get());
                    done.complete(null);
                } catch (AssertionError | RuntimeException failure) {
                    done.completeExceptionally(failure);
                    open.get().root().dispose();
                }
            }
        });
        return done;
    }

    static void await(CompletableFuture<Void> work) {
        Screen.until(work::isDone, () -> "a dialog");
        work.join();
    }

    static Screen awaitWizard() {
        Screen.until(() -> dialog(WizardDialog.class).isPresent(), () -> "the wizard");
        return dialog(WizardDialog.class).orElseThrow();
    }

    /** Answers the next question, which blocks the caller while it is open. */
    static void answer(String button) {
        answer(button, () -> false);
    }

    private static void answer(String button, BooleanSupplier needless) {
        Display.getCurrent().timerExec(50, () -> {
            if (!needless.getAsBoolean()) {
                dialog(MessageDialog.class)
                        .ifPresentOrElse(question -> question.press(button), () -> answer(button, needless));
            }
        });
    }

    /** Gives the next dialog that asks for a text its answer. */
    static void reply(String text) {
        Display.getCurrent()
                .timerExec(
                        50,
                        () -> dialog(InputDialog.class)
                                .ifPresentOrElse(
                                        question -> {
                                            Widgets.descendants(question.root())
                                                    .filter(control ->
                                                            control instanceof Text field && field.getEditable())
                                                    .forEach(field -> ((Text) field).setText(text));
                                            question.press("OK");
                                        },
                                        () -> reply(text)));
    }

    static Optional<Screen> dialog(Class<? extends Dialog> type) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> type.isInstance(shell.getData())
                        && shell.isVisible()
                        && (type == WizardDialog.class || !(shell.getData() instanceof WizardDialog)))
                .findFirst()
                .map(Screen::new);
    }

    /** The text of the active study. */
    static IDocument document() {
        IEditorPart part = page().getActiveEditor();
        ITextEditor source = (ITextEditor) ((MultiPageEditorPart) part).findEditors(part.getEditorInput())[0];
        return source.getDocumentProvider().getDocument(part.getEditorInput());
    }

    /** Executes a command in the active editor, as its key does. */
    static void command(String id) throws CommandException {
        page().activate(page().getActiveEditor());
        Screen.until(
                PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id)::isEnabled,
                () -> id + " to be enabled");
        page().getActiveEditor().getSite().getService(IHandlerService.class).executeCommand(id, null);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The editor that is in front. */
    static Screen editor() {
        return new Screen(
                Screen.window().find(Button.class, "Wiring…").getParent().getParent());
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
