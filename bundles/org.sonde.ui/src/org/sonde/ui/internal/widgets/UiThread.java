package org.sonde.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/** Hands work to the UI thread. */
public final class UiThread {
    private UiThread() {}

    /** Runs something on the UI thread, unless the control is gone by then. For any thread. */
    public static void later(Control owner, Runnable action) {
        later(() -> {
            if (!owner.isDisposed()) {
                action.run();
            }
        });
    }

    /** Runs something on the UI thread, unless the workbench has closed. For any thread. */
    public static void later(Runnable action) {
        try {
            if (PlatformUI.isWorkbenchRunning()) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(action);
            }
        } catch (SWTException failure) {
            if (failure.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw failure;
            }
        }
    }

    /** Runs something on the UI thread every {@code period} milliseconds, until the control is disposed. */
    public static void repeat(Control owner, int period, Runnable action) {
        after(owner, period, () -> {
            action.run();
            repeat(owner, period, action);
        });
    }

    /** Runs something on the UI thread after some milliseconds, unless the control is gone by then. */
    public static void after(Control owner, int delay, Runnable action) {
        owner.getDisplay().timerExec(delay, () -> {
            if (!owner.isDisposed()) {
                action.run();
            }
        });
    }
}
