package org.sonde.ui.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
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
import org.sonde.ui.internal.widgets.UiThread;

/**
 * Follows one study through its files, and so sees alike what this workbench and what the command line runs. It polls,
 * since a network file system sends no notice of changes. For the UI thread, which it never makes wait.
 */
public enum StudyFeed {
    INSTANCE;

    private static final int PERIOD = 400;

    private final Set<Consumer<Outlook>> listeners = new LinkedHashSet<>();
    private final Job reading = Job.createSystem("Following the study", (ICoreRunnable) monitor -> read());
    private Job reviewing = newReviewing();
    private volatile Outlook outlook = Outlook.NONE;
    private volatile boolean heard;
    private volatile String stamp = "";

    /** Makes the views show this study. */
    public void follow(Path file) {
        if (!outlook.file().equals(Optional.of(file))) {
            // A fit cannot be interrupted, and this study should not wait for the last one's.
            reviewing.cancel();
            reviewing = newReviewing();
            // The listeners hear of it with the first reading.
            outlook = Outlook.troubled(file, "Reading the study…");
            stamp = "";
            reading.wakeUp();
            reading.schedule();
        }
    }

    /** Calls a listener now, and after each change for as long as its owner lasts. */
    public void listen(Control owner, Consumer<Outlook> listener) {
        listeners.add(listener);
        heard = true;
        owner.addListener(SWT.Dispose, event -> {
            listeners.remove(listener);
            heard = !listeners.isEmpty();
        });
        listener.accept(outlook);
        reading.schedule();
    }

    private void read() {
        Instant start = Instant.now();
        outlook.file().ifPresent(file -> {
            // Taken first, so that a change during the reading is seen the next time.
            String now = stampOf(file) + stampOf(Journal.fileIn(StudyFile.defaultFolder(file)));
            if (!now.equals(stamp)) {
                stamp = now;
                attempt(file, () -> {
                    Standing standing = Standing.read(file);
                    return known -> known.with(standing);
                });
            }
        });
        if (heard) {
            reading.schedule(restAfter(start));
        }
    }

    private Job newReviewing() {
        return Job.createSystem("Fitting the study's model", (ICoreRunnable) monitor -> review());
    }

    private void review() {
        Outlook seen = outlook;
        seen.standing()
                .filter(any -> !seen.current())
                .ifPresent(standing -> attempt(seen.file().orElseThrow(), () -> {
                    Review review = Review.of(standing.snapshot());
                    return known -> known.standing().isPresent() ? known.with(review, standing) : known;
                }));
    }

    /** Does some work on this thread, and applies the change that it gives on the UI thread. */
    private void attempt(Path file, Supplier<UnaryOperator<Outlook>> work) {
        UnaryOperator<Outlook> change = changeOrTrouble(file, work);
        UiThread.later(() -> {
            if (outlook.file().equals(Optional.of(file))) {
                publish(change.apply(outlook));
            }
        });
    }

    private UnaryOperator<Outlook> changeOrTrouble(Path file, Supplier<UnaryOperator<Outlook>> work) {
        try {
            return Catalog.installed().guarding(work);
        } catch (BadInputException | CannotGoOnException refusal) {
            // The mend may lie in a file that is not watched.
            stamp = "";
            String trouble =
                    Files.exists(file) ? "The study cannot be shown. " + refusal.getMessage() : Outlook.NONE.trouble();
            return known -> Outlook.troubled(file, trouble);
        }
    }

    private void publish(Outlook next) {
        outlook = next;
        if (next.standing().isPresent() && !next.current()) {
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
