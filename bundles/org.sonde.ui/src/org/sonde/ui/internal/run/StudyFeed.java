package org.sonde.ui.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.sonde.options.BadInputException;
import org.sonde.report.Review;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.catalog.Catalog;
import org.sonde.ui.internal.messages.Advice;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.UiThread;

/**
 * Follows one study through its files, so it shows runs from this workbench and from the command line. It polls,
 * since a network file system sends no notice of changes. Call it on the UI thread. It never blocks.
 */
public enum StudyFeed {
    INSTANCE;

    private static final int PERIOD = 400;

    private final Set<Consumer<ViewState>> listeners = new LinkedHashSet<>();
    private final Job reading =
            Job.createSystem(Messages.text("run.followingStudy"), (ICoreRunnable) monitor -> read());
    private final Runnable polling = this::poll;
    private Job reviewing = newReviewing();
    private volatile ViewState viewState = ViewState.NONE;
    private volatile Optional<StudyReader> reader = Optional.empty();
    private volatile Map<Path, String> unsaved = Map.of();

    /** Makes the views show this study. */
    public void follow(Path file) {
        if (!viewState.file().equals(Optional.of(file))) {
            // A fit cannot be interrupted, and this study should not wait for the last one's.
            reviewing.cancel();
            reviewing = newReviewing();
            RunSelection.INSTANCE.select(Set.of());
            viewState = ViewState.ofMessage(file, Messages.text("run.readingStudy"));
            reader = Optional.of(new StudyReader(file));
            poll();
            // A quick reading spares the views a flicker. During a slow one, they must not show the last study.
            Display.getCurrent().timerExec(PERIOD, () -> {
                if (viewState.journalState().isEmpty()) {
                    publish(viewState);
                }
            });
        }
    }

    /**
     * Makes the views show one of the study's questions. While the study has none of that name, they show its first.
     */
    public void turnTo(String question) {
        reader.ifPresent(each -> each.turnTo(question));
        poll();
    }

    /** The study that the views show. */
    public Optional<Path> file() {
        return viewState.file();
    }

    /** How many runs of a study have ended with a value for an input, as far as the views know. */
    public long runsWith(Path file, String input) {
        return viewState
                .journalState()
                .filter(known -> known.study().file().equals(file)
                        && known.study().variables().space().names().contains(input))
                .map(JournalState::ended)
                .orElse(0L);
    }

    /** Calls a listener now, and after each change until its owner is disposed. */
    public void listen(Control owner, Consumer<ViewState> listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        listener.accept(viewState);
        poll();
    }

    /** The editors are looked at before the files, so that a change is not missed while it is being saved. */
    private void poll() {
        if (!listeners.isEmpty()) {
            Map<Path, String> texts = new HashMap<>();
            for (IFileBuffer buffer : ITextFileBufferManager.DEFAULT.getFileBuffers()) {
                if (buffer instanceof ITextFileBuffer text && text.isDirty()) {
                    Optional.ofNullable(text.getFileStore())
                            .map(IFileStore::toURI)
                            .filter(uri -> "file".equals(uri.getScheme()))
                            .ifPresent(uri -> texts.put(
                                    Path.of(uri).normalize(), text.getDocument().get()));
                }
            }
            unsaved = texts;
            reading.schedule();
        }
    }

    private void read() {
        Instant start = Instant.now();
        reader.ifPresent(each -> attempt(each.file(), () -> each.poll(unsaved)));
        // A long journal is read less often.
        int rest = (int)
                Math.max(PERIOD, 3 * Duration.between(start, Instant.now()).toMillis());
        UiThread.later(() -> Display.getCurrent().timerExec(rest, polling));
    }

    private Job newReviewing() {
        return Job.createSystem(Messages.text("run.fittingStudyModel"), (ICoreRunnable) monitor -> review());
    }

    private void review() {
        ViewState seen = viewState;
        seen.journalState()
                .filter(any -> !seen.current())
                .ifPresent(journalState -> attempt(seen.file().orElseThrow(), () -> {
                    Review review = Review.of(journalState.snapshot());
                    return known -> known.with(review, journalState);
                }));
    }

    /** Does some work on this thread, and applies the change that it gives on the UI thread. */
    private void attempt(Path file, Supplier<UnaryOperator<ViewState>> work) {
        UnaryOperator<ViewState> change = changeOrMessage(file, work);
        UiThread.later(() -> {
            Optional.of(viewState)
                    .filter(known -> known.file().equals(Optional.of(file)))
                    .map(change)
                    .filter(next -> !next.equals(viewState))
                    .ifPresent(this::publish);
        });
    }

    private UnaryOperator<ViewState> changeOrMessage(Path file, Supplier<UnaryOperator<ViewState>> work) {
        try {
            return Catalog.installed().guarding(work);
        } catch (BadInputException | CannotGoOnException refusal) {
            String message = Files.exists(file)
                    ? Messages.text("run.studyCannotBe", Advice.forWorkbench(String.valueOf(refusal.getMessage())))
                    : ViewState.NONE.message();
            return known -> ViewState.ofMessage(file, message);
        }
    }

    private void publish(ViewState next) {
        viewState = next;
        if (next.journalState().isPresent() && !next.current()) {
            reviewing.schedule(PERIOD);
        }
        List.copyOf(listeners).forEach(listener -> listener.accept(next));
    }
}
