package org.sonde.numerics.dense;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares numbered pieces of work among the threads of the common pool. */
public final class Cores {
    private Cores() {}

    /**
     * Each thread takes the next piece when it is free. A parallel stream cuts the work into only four parts for two
     * threads, so one of them waits whenever the other starts late or is slowed.
     */
    public static void share(int pieces, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(pieces, ForkJoinPool.getCommonPoolParallelism() + 1))
                .parallel()
                .forEach(thread -> {
                    for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
                        work.accept(piece);
                    }
                });
    }
}
