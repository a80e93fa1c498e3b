package org.sonde.numerics.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loops end with the right results, whatever else the threads are doing. */
@Timeout(20)
class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void nestedLoopsFromSeveralCallersDoEachPieceOnce(int threads) throws InterruptedException {
        Workers workers = new Workers(threads);
        int[][][] counts = new int[4][30][40];
        List<Thread> callers = Stream.of(counts)
                .map(own -> new Thread(() -> workers.forEach(30, i -> workers.forEach(40, k -> own[i][k]++))))
                .toList();
        callers.forEach(Thread::start);
        for (Thread caller : callers) {
            caller.join();
        }
        assertArrayEquals(
                new int[] {1},
                Stream.of(counts)
                        .flatMap(Stream::of)
                        .flatMapToInt(Arrays::stream)
                        .distinct()
                        .toArray());
    }

    @Test
    void aLoopEndsWhileEveryHelperIsBusy() throws InterruptedException {
        Workers workers = new Workers(2);
        Semaphore started = new Semaphore(0);
        Semaphore released = new Semaphore(0);
        Thread other = new Thread(() -> workers.forEach(2, piece -> {
            started.release();
            released.acquireUninterruptibly();
        }));
        other.start();
        started.acquire(2);
        AtomicInteger sum = new AtomicInteger();
        workers.forEach(100, sum::addAndGet);
        assertEquals(4950, sum.get());
        released.release(2);
        other.join();
    }

    @Test
    void theHelperIsNotOfTheCommonPool() {
        Semaphore[] arrived = {new Semaphore(0), new Semaphore(0)};
        Set<String> names = ConcurrentHashMap.newKeySet();
        new Workers(2).forEach(2, piece -> {
            names.add(Thread.currentThread().getName());
            arrived[piece].release();
            arrived[1 - piece].acquireUninterruptibly();
        });
        assertEquals(Set.of(Thread.currentThread().getName(), "Sonde worker"), names);
    }

    @Test
    void theCallerGetsTheVeryExceptionAndKeepsItsInterrupt() {
        IllegalStateException failure = new IllegalStateException();
        Thread.currentThread().interrupt();
        assertSame(
                failure,
                assertThrows(
                        IllegalStateException.class,
                        () -> new Workers(3).forEach(1000, piece -> {
                            if (piece == 700) {
                                throw failure;
                            }
                        })));
        assertTrue(Thread.interrupted());
    }

    @Test
    void aWrongSettingMeansAllCores() {
        assertEquals(3, Parallel.threads("3"));
        Stream.of(null, "", "0", "two")
                .forEach(
                        setting -> assertEquals(Runtime.getRuntime().availableProcessors(), Parallel.threads(setting)));
    }
}
