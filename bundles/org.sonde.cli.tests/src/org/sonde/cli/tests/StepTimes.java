package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.run.Progress;
import org.sonde.study.run.Runner;

/** Times the steps of a study whose solver is a formula, fit and interval included. */
final class StepTimes {
    private StepTimes() {}

    /** Prints the slowest step and the peak of memory, which must be under 5 s and 1 GB. */
    static Result assertQuick(String name, Workspace workspace, String text) throws IOException {
        return assertWithin(5, name, workspace, text);
    }

    /** The same with another limit of time. */
    static Result assertWithin(int seconds, String name, Workspace workspace, String text) throws IOException {
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
        System.gc();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        List<Long> ends = new ArrayList<>();
        Study study = StudyFile.read(workspace.study(text), Catalog.installed());
        Result result;
        try {
            result = new Runner(study, Overrides.NONE, workspace.state(), new Progress() {
                        @Override
                        public void note(String message) {}

                        @Override
                        public void ended(Run run) {
                            ends.add(System.nanoTime());
                        }

                        @Override
                        public void advanced(int runs, Optional<Step> latest) {}
                    })
                    .run(Set.of());
        } catch (InterruptedException stopped) {
            throw new AssertionError(stopped);
        }
        double slowest = IntStream.range(1, ends.size())
                        .mapToLong(k -> ends.get(k) - ends.get(k - 1))
                        .max()
                        .orElseThrow()
                / 1e9;
        long megabytes =
                pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20;
        Trials.print("%s | slowest step %.2f s | %d MB", name, slowest, megabytes);
        assertTrue(slowest < seconds && megabytes < 1024);
        return result;
    }
}
