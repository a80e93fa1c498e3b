package org.sonde.ui.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.sonde.options.BadInputException;
import org.sonde.report.Review;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;
import org.sonde.study.journal.Journal;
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
    private Job reviewing = newReviewing();
    private volatile ViewState viewState = ViewState.NONE;
    private volatile boolean hasListeners;
    private volatile String stamp = "";

    /** Makes the views show this study. */
    public void follow(Path file) {
        if (!viewState.file().equals(Optional.of(file))) {
            // A fit cannot be interrupted, and this study should not wait for the last one's.
            reviewing.cancel();
            reviewing = newReviewing();
            // The listeners are called after the first reading.
            viewState = ViewState.ofMessage(file, Messages.text("run.readingStudy"));
            stamp = "";
            reading.wakeUp();
            reading.schedule();
        }
    }

    /** Calls a listener now, and after each change until its owner is disposed. */
    public void listen(Control owner, Consumer<ViewState> listener) {
        listeners.add(listener);
        hasListeners = true;
        owner.addListener(SWT.Dispose, event -> {
            listeners.remove(listener);
            hasListeners = !listeners.isEmpty();
        });
        listener.accept(viewState);
        reading.schedule();
    }

    private void read() {
        Instant start = Instant.now();
        viewState.file().ifPresent(file -> {
            // Taken first, so that a change during the reading is seen the next time.
            String now = stampOf(file) + stampOf(Journal.fileIn(StudyFile.defaultFolder(file)));
            if (!now.equals(stamp)) {
                stamp = now;
                attempt(file, () -> {
                    JournalState journalState = JournalState.read(file);
                    Map<Integer, String> whereabouts = journalState.snapshot().whereabouts(journalState.runs());
                    return known -> known.with(journalState).with(whereabouts);
                });
            } else {
                ViewState seen = viewState;
                seen.journalState()
                        .map(journalState -> journalState.snapshot().whereabouts(journalState.runs()))
                        .filter(moved -> !moved.equals(seen.whereabouts()))
                        .ifPresent(moved -> attempt(
                                file,
                                () -> known ->
                                        known.journalState().equals(seen.journalState()) ? known.with(moved) : known));
            }
        });
        if (hasListeners) {
            reading.schedule(restAfter(start));
        }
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
                    return known -> known.journalState().isPresent() ? known.with(review, journalState) : known;
                }));
    }

    /** Does some work on this thread, and applies the change that it gives on the UI thread. */
    private void attempt(Path file, Supplier<UnaryOperator<ViewState>> work) {
        UnaryOperator<ViewState> change = changeOrMessage(file, work);
        UiThread.later(() -> {
            if (viewState.file().equals(Optional.of(file))) {
                publish(change.apply(viewState));
            }
        });
    }

    private UnaryOperator<ViewState> changeOrMessage(Path file, Supplier<UnaryOperator<ViewState>> work) {
        try {
            return Catalog.installed().guarding(work);
        } catch (BadInputException | CannotGoOnException refusal) {
            // The fix may be in a file that is not watched.
            stamp = "";
            String message = Files.exists(file)
                    ? Messages.text("run.studyCannotBe", refusal.getMessage())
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

    /** A long journal is read less often. */
    private static long restAfter(Instant start) {
        return Math.max(PERIOD, 3 * Duration.between(start, Instant.now()).toMillis());
    }

    private static String stampOf(Path path) {
        return path + " " + path.toFile().length() + " " + path.toFile().lastModified();
    }
}
