package org.sonde.products.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 200 kills at random moments, with four runs going. */
class KillBenchmark {
    private static final int BUDGET = 40;

    @Test
    void noRunIsLostOrLaunchedTwice(@TempDir Path temporary) throws Exception {
        SplittableRandom random = new SplittableRandom(2);
        int kills = 0;
        int studies = 0;
        for (; kills < 200; studies++) {
            LoggedStudy study = new LoggedStudy(new Product(Files.createTempDirectory(temporary, "study")))
                    .write(
                            "sleep $(($$ % 3)).$(($$ % 10))",
                            "type: local, parallel: 4", "budget: " + BUDGET + ", stop: budget");
            kills += study.killUntilDone(random);
            study.assertEachRanOnce(BUDGET);
        }
        System.out.println("| " + kills + " kills | " + studies * BUDGET + " runs | none lost, none launched twice |");
    }

    /** Sonde is killed, and its connection is cut, at least 100 times each. */
    @Test
    void norOverSsh(@TempDir Path temporary) throws Exception {
        SplittableRandom random = new SplittableRandom(3);
        SplittableRandom pauses = random.split();
        AtomicInteger cuts = new AtomicInteger();
        int kills = 0;
        int studies = 0;
        try (FarHost host = FarHost.in(temporary)) {
            host.control("start");
            ExecutorService cutting = Executors.newSingleThreadExecutor();
            cutting.submit(() -> {
                while (true) {
                    Thread.sleep(pauses.nextInt(5000));
                    cuts.addAndGet(host.cut() ? 1 : 0);
                }
            });
            try {
                for (; kills < 100 || cuts.get() < 100; studies++) {
                    LoggedStudy study = new LoggedStudy(
                                    host.hiddenFrom(new Product(Files.createTempDirectory(temporary, "study")), ""))
                            .write(
                                    "sleep $(($$ % 3)).$(($$ % 10))",
                                    "type: ssh, hosts: [far], poll: 0.2s, parallel: 4, " + host.keys(),
                                    "budget: " + BUDGET + ", stop: budget");
                    kills += study.killUntilDone(random);
                    study.assertEachRanOnce(BUDGET);
                }
            } finally {
                cutting.shutdownNow();
            }
        }
        System.out.println("| " + kills + " kills and " + cuts + " cuts | " + studies * BUDGET
                + " runs | none lost, none launched twice |");
    }
}
