package org.sonde.products.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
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
}
