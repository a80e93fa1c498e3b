package org.sonde.ui.internal.widgets;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;

/** Work done off the UI thread, of which only the latest request counts. To be called on the UI thread. */
public final class Background {
    /** Milliseconds: longer than the usual time between two key presses. */
    public static final int WHILE_TYPING = 200;

    private final Control owner;
    private final AtomicReference<Runnable> waiting = new AtomicReference<>(() -> {});
    private final Job job;
    private final Runnable start;
    private int requests;
    private int answered;

    public Background(Control owner, String name) {
        this.owner = owner;
        job = Job.createSystem(
                name, (ICoreRunnable) monitor -> waiting.getAndSet(() -> {}).run());
        start = job::schedule;
    }

    /** Starts the work after some milliseconds without another request, and uses its result on the UI thread. */
    public <T> void request(int delay, Supplier<T> work, Consumer<T> use) {
        request(delay, work, use, false);
    }

    /** The same at once, for a hand that moves: a result is also used if a later one is on its way. */
    public <T> void follow(Supplier<T> work, Consumer<T> use) {
        request(0, work, use, true);
    }

    private <T> void request(int delay, Supplier<T> work, Consumer<T> use, boolean evenIfLate) {
        int request = ++requests;
        waiting.set(() -> {
            T result = work.get();
            UiThread.later(owner, () -> {
                if (request == requests || evenIfLate) {
                    answered = request;
                    use.accept(result);
                }
            });
        });
        owner.getDisplay().timerExec(delay, start);
    }

    /** Whether the latest request has been answered. */
    public boolean isIdle() {
        return answered == requests;
    }
}
