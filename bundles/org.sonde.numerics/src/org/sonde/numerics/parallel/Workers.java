package org.sonde.numerics.parallel;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share the pieces of a loop with the thread that calls it. The caller takes pieces too, and waits only
 * for those that another thread has started. So a loop ends even if all the helpers are busy, or if there are none, and
 * loops may be nested.
 */
final class Workers {
    private static final long IDLE_SECONDS = 10;

    private final int helpers;
    private final ThreadPoolExecutor pool;

    /** {@code threads} includes the caller. */
    Workers(int threads) {
        helpers = threads - 1;
        int size = Math.max(1, helpers);
        pool = new ThreadPoolExecutor(size, size, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, "Sonde worker");
            thread.setDaemon(true);
            return thread;
        });
        pool.allowCoreThreadTimeOut(true);
    }

    int threads() {
        return helpers + 1;
    }

    /** Returns when every piece is done. If a piece throws, no more are started, and this throws the same. */
    void forEach(int pieces, IntConsumer work) {
        int invited = Math.min(helpers, pieces - 1);
        if (invited <= 0) {
            for (int piece = 0; piece < pieces; piece++) {
                work.accept(piece);
            }
            return;
        }
        Loop loop = new Loop(pieces, work);
        for (int k = 0; k < invited; k++) {
            pool.execute(loop);
        }
        loop.run();
        // A task that is left in the queue would keep the loop's arrays in memory.
        pool.getQueue().removeIf(waiting -> waiting == loop);
        loop.finish();
    }

    /** Each thread takes the next piece when it is free, so a thread that starts late delays no other. */
    private static final class Loop implements Runnable {
        private final int pieces;
        private final IntConsumer work;
        private final AtomicInteger next = new AtomicInteger();
        private final Semaphore ended = new Semaphore(0);
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Loop(int pieces, IntConsumer work) {
            this.pieces = pieces;
            this.work = work;
        }

        @Override
        public void run() {
            int taken = 0;
            for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
                taken++;
                try {
                    if (failure.get() == null) {
                        work.accept(piece);
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                }
            }
            ended.release(taken);
        }

        void finish() {
            ended.acquireUninterruptibly(pieces);
            Throwable thrown = failure.get();
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
            if (thrown instanceof Error error) {
                throw error;
            }
        }
    }
}
