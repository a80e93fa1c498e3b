package org.sonde.cli.internal;

import java.util.concurrent.TimeUnit;

/**
 * While it is open, Ctrl-C or SIGTERM cancels the work and delays the shutdown, so that the command can finish and
 * end the process with its own exit code.
 */
final class ShutdownGuard implements AutoCloseable {
    private static final long SECONDS_TO_FINISH = 20;

    private volatile boolean open = true;

    private ShutdownGuard(Runnable cancel) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                if (open) {
                    cancel.run();
                    TimeUnit.SECONDS.sleep(SECONDS_TO_FINISH);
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
        open = false;
    }
}
