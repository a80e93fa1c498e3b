package org.sonde.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C or SIGTERM cancels the work, and the process waits for it to be wound up. */
final class ShutdownGuard implements AutoCloseable {
    private static final long SECONDS_TO_WIND_UP = 20;

    private final CountDownLatch closed = new CountDownLatch(1);

    private ShutdownGuard(Runnable cancel) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                if (closed.getCount() > 0) {
                    cancel.run();
                    closed.await(SECONDS_TO_WIND_UP, TimeUnit.SECONDS);
                }
            } catch (InterruptedException stopWaiting) {
                Thread.currentThread().interrupt();
            }
        }));
    }

    static ShutdownGuard calling(Runnable cancel) {
        return new ShutdownGuard(cancel);
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
