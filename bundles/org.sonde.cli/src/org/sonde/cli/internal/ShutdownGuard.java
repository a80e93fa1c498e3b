package org.sonde.cli.internal;

import java.util.concurrent.TimeUnit;

/**
 * While it is open, Ctrl-C or SIGTERM cancels the work and delays the shutdown, so that the command can finish and
 * end the process with its own exit code.
 */
final class ShutdownGuard implements AutoCloseable {
    private static final long SECONDS_TO_FINISH = 20;

    private volatile boolean open = true;

    private volatile boolean called;

    private ShutdownGuard(Runnable onCtrlC, Runnable otherwise) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                if (open) {
                    called = true;
                    (isCtrlC() ? onCtrlC : otherwise).run();
                    TimeUnit.SECONDS.sleep(SECONDS_TO_FINISH);
                }
            } catch (InterruptedException stopWaiting) {
                Thread.currentThread().interrupt();
            }
        }));
    }

    static ShutdownGuard calling(Runnable cancel) {
        return new ShutdownGuard(cancel, cancel);
    }

    static ShutdownGuard calling(Runnable onCtrlC, Runnable otherwise) {
        return new ShutdownGuard(onCtrlC, otherwise);
    }

    /**
     * Java has no supported way to tell the signals apart. The thread that runs the shutdown is named after its signal.
     */
    private static boolean isCtrlC() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("SIGINT handler"));
    }

    boolean wasCalled() {
        return called;
    }

    @Override
    public void close() {
        open = false;
    }
}
