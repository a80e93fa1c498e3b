package org.sonde.solver.cluster.internal.site;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.sonde.solver.job.JobMarks;

/** This machine. */
public final class LocalSite implements Site {
    private static final long TIMEOUT_MINUTES = 3;

    @Override
    public Reply run(String script) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(JobMarks.shell().toString(), "-c", script)
                .redirectErrorStream(true)
                .start();
        try {
            process.getOutputStream().close();
            FutureTask<byte[]> output = new FutureTask<>(process.getInputStream()::readAllBytes);
            new Thread(output, "Reading a scheduler's answer").start();
            String text = new String(output.get(TIMEOUT_MINUTES, TimeUnit.MINUTES), StandardCharsets.UTF_8);
            return new Reply(process.waitFor() == 0, text.strip());
        } catch (ExecutionException | TimeoutException noAnswer) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            throw new NoAnswerException("The command timed out");
        } finally {
            process.destroyForcibly();
        }
    }
}
