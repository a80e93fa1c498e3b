package org.sonde.solver.cluster.internal.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.cluster.scheduler.Scheduler;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.cluster.scheduler.Submission;
import org.sonde.solver.job.JobMarks;

/** The script that a scheduler gets: its lines of options, and then the call of the job's own script. */
final class BatchScript {
    static final String NAME = "submit.sh";

    private static final int LONGEST_HEADER = 64 << 10;

    private BatchScript() {}

    /**
     * {@code command} is shell text. A scheduler that starts a job again gives it the same id, so it finds its own
     * mark.
     */
    static String text(Scheduler scheduler, Invocation invocation, JobMarks marks, Submission job, String command)
            throws IOException {
        List<String> lines = new ArrayList<>(List.of("#!" + job.shell()));
        scheduler
                .defaults("sonde-" + marks.run().getFileName())
                .forEach(line -> lines.add(scheduler.directive() + " " + line));
        lines.addAll(directives(scheduler, invocation));
        lines.add("cd " + Shell.quote(job.folder()) + " || exit");
        lines.add(scheduler.prologue());
        String started = marks.relativeFolder() + "/started-\"${" + scheduler.idVariable() + "}\"";
        lines.add("[ ! -e " + started + " ] || { true >" + marks.relativeFolder() + "/again; exit 1; }");
        lines.add("true >" + started);
        lines.add("exec " + Shell.quote(job.shell()) + " " + command + "\n");
        return String.join("\n", lines);
    }

    /**
     * The lines of options before the first command of the driver, which is the program or the script that it is given.
     */
    private static List<String> directives(Scheduler scheduler, Invocation invocation) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String word : invocation.command().stream()
                .limit(scheduler.directive().isEmpty() ? 0 : 2)
                .toList()) {
            File file = new File(word).isAbsolute()
                    ? new File(word)
                    : new File(invocation.folder().toFile(), word);
            if (lines.isEmpty() && file.isFile() && file.canRead()) {
                try (InputStream stream = Files.newInputStream(file.toPath())) {
                    new String(stream.readNBytes(LONGEST_HEADER), StandardCharsets.UTF_8)
                            .lines()
                            .takeWhile(line -> line.isBlank() || line.strip().startsWith("#"))
                            .filter(line -> line.matches(Pattern.quote(scheduler.directive()) + "\\s.*"))
                            .forEach(lines::add);
                }
            }
        }
        for (String line : lines) {
            if (Stream.of(line.split("\\s+#", -1)[0].split("\\s+")).anyMatch(scheduler::clashes)) {
                throw new IOException("The driver's line " + RunFailedException.quote(line)
                        + " would keep Sonde from following its jobs. Remove it");
            }
        }
        return lines;
    }
}
