package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The examples' accuracy, time and memory over ten seeds, as whole processes. Peak memory is read from Linux's /proc.
 */
class ExamplesBenchmark {
    private static final int SEEDS = 10;

    @TempDir
    Path folder;

    private record Measured(JsonNode result, double seconds, long megabytes) {}

    @Test
    void flood() throws Exception {
        for (Measured measured : measure("flood", 3.469e-4)) {
            assertTrue(measured.seconds() < 15);
            assertTrue(measured.megabytes() > 0 && measured.megabytes() < 512);
        }
    }

    @Test
    void cantilever() throws Exception {
        assertNoRunFailed(measure("cantilever", 9.650e-4));
    }

    @Test
    void pipe() throws Exception {
        assertNoRunFailed(measure("pipe", 9.172e-4));
    }

    private static void assertNoRunFailed(List<Measured> studies) {
        assertEquals(
                SEEDS,
                studies.stream()
                        .filter(measured -> measured.result().get("failed").asInt() == 0)
                        .count());
    }

    private List<Measured> measure(String example, double truth) throws Exception {
        List<Measured> all = new ArrayList<>();
        int within = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            Measured measured =
                    measure(Product.ROOT.resolve("examples/" + example + "/" + example + ".study.yaml"), seed);
            JsonNode result = measured.result();
            double error = result.get("estimate").asDouble() / truth - 1;
            boolean covered = result.at("/interval/0").asDouble() <= truth
                    && truth <= result.at("/interval/1").asDouble();
            System.out.printf(
                    Locale.ROOT,
                    "%s seed %2d: %s after %d runs, error %+.1f%%, interval %s the truth, %.1f s, %d MB%n",
                    example,
                    seed,
                    result.get("stopped").asText(),
                    result.get("runs").asInt(),
                    100 * error,
                    covered ? "holds" : "misses",
                    measured.seconds(),
                    measured.megabytes());
            within += Math.abs(error) <= 0.05 && result.get("runs").asInt() <= 80 ? 1 : 0;
            all.add(measured);
        }
        assertTrue(within >= 9, within + " of 10 seeds are within 5%");
        return all;
    }

    private Measured measure(Path study, int seed) throws Exception {
        long start = System.nanoTime();
        Product.Started run =
                new Product(folder).start("run", study, "--json", "--seed", seed, "--dir", "seed-" + seed);
        long kilobytes = 0;
        while (!run.process().waitFor(20, TimeUnit.MILLISECONDS)) {
            kilobytes = Math.max(kilobytes, peakKilobytes(run.process()));
        }
        return new Measured(run.json(), (System.nanoTime() - start) / 1e9, kilobytes / 1024);
    }

    private static long peakKilobytes(Process process) {
        try {
            Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+)")
                    .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException justEnded) {
            return 0;
        }
    }
}
