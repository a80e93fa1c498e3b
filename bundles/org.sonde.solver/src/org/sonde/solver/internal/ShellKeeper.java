package org.sonde.solver.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sonde.solver.Invocation;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.Programs;

/** The job's shell script, in a session of its own, so that a signal to Sonde does not reach it. */
final class ShellKeeper implements Keeper {
    @Override
    public Process start(JobMarks marks, Invocation invocation, JobMarks.Launch launch) throws IOException {
        List<String> command = new ArrayList<>();
        Programs.onPath("setsid")
                .or(() -> Programs.onPath("nohup"))
                .map(Path::toString)
                .ifPresent(command::add);
        command.add(JobMarks.shell().toString());
        command.addAll(marks.script(invocation, launch));
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    @Override
    public Optional<ProcessHandle> find(JobMarks marks, JobMarks.Launch launch) throws IOException {
        return marks.number("pid")
                .flatMap(ProcessHandle::of)
                .filter(process -> process.info().commandLine().orElse("").contains(launch.token()));
    }
}
