package org.sonde.solver.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A program of its own that does on Windows what the job's shell script does elsewhere, and leaves the same marks. It
 * runs in the folder of the marks. It remembers every process that the solver starts, since one whose parent has ended
 * cannot be found later. This one class file is all that it has, so it may use only the JDK, and no nested class.
 */
public final class Supervisor {
    /** The file with the arguments of the job's script, and a zero byte between them. */
    static final String ARGUMENTS = "arguments";

    /** How the variables of {@code sonde.cmd} start. */
    static final String OUR_VARIABLES = "SONDE_CMD_";

    private static final long PAUSE_MILLISECONDS = 100;
    private static final int NOT_STARTED = 127;

    private final Path marks = Path.of("").toAbsolutePath();
    private final Set<ProcessHandle> members = new LinkedHashSet<>();
    private final ProcessBuilder builder = new ProcessBuilder();
    private final Path run;

    private Supervisor(Path run) {
        this.run = run;
    }

    /** With an argument, it only saves its environment, as the last line of the setup. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length > 0) {
            Files.writeString(
                    Path.of("environment"),
                    System.getenv().entrySet().stream().map(Object::toString).collect(Collectors.joining("\0")));
            return;
        }
        List<String> words = List.of(Files.readString(Path.of(ARGUMENTS)).split("\0", -1));
        Supervisor supervisor = new Supervisor(Path.of(words.get(1)));
        supervisor.mark("born-" + birthOf(ProcessHandle.current()));
        supervisor.mark("pid-" + ProcessHandle.current().pid());
        if (supervisor.marks.resolve("claim").toFile().createNewFile()) {
            int end = words.indexOf("--");
            int code = supervisor.execute(words.get(3), words.subList(4, end), words.subList(end + 1, words.size()));
            if (!supervisor.isCancelled()) {
                supervisor.mark("exit-" + code);
            }
        }
    }

    static long birthOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }

    private int execute(String input, List<String> variables, List<String> command)
            throws IOException, InterruptedException {
        set(variables);
        Path errors = run.resolve("sonde.stderr");
        builder.directory(run.toFile()).redirectError(ProcessBuilder.Redirect.appendTo(errors.toFile()));
        mark("unready");
        Process process;
        try {
            if (Files.exists(marks.resolve("setup")) && !setUp(errors)) {
                return NOT_STARTED;
            }
            List<String> words = new ArrayList<>(command);
            words.set(0, find(command.get(0)));
            builder.command(words).redirectOutput(run.resolve("sonde.stdout").toFile());
            if (!input.equals("/dev/null")) {
                builder.redirectInput(run.resolve(input).toFile());
            }
            process = builder.start();
        } catch (IOException error) {
            Files.writeString(errors, error.getMessage() + "\n");
            return NOT_STARTED;
        }
        Files.delete(marks.resolve("unready"));
        int code = follow(process);
        awaitOthers(code);
        return code;
    }

    private void set(List<String> variables) {
        for (String variable : variables) {
            int equals = variable.indexOf('=');
            if (equals > 0 && !variable.startsWith(OUR_VARIABLES)) {
                // Windows takes Path and PATH for one name.
                String name = variable.substring(0, equals);
                builder.environment()
                        .keySet()
                        .removeIf(other -> File.separatorChar == '\\' && other.equalsIgnoreCase(name));
                builder.environment().put(name, variable.substring(equals + 1));
            }
        }
    }

    /** Runs the setup as a batch file, and takes over the environment that it leaves. */
    private boolean setUp(Path errors) throws IOException, InterruptedException {
        String text = "@echo off\nchcp 65001 >nul\n" + Files.readString(marks.resolve("setup"))
                + "if errorlevel 1 exit /b 1\ncd /d \"%SONDE_CMD_MARKS%\"\n\"%SONDE_CMD_JAVA%\" -cp . "
                + Supervisor.class.getName() + " environment\n";
        Path batch = Files.writeString(marks.resolve("setup.cmd"), text.replaceAll("\r?\n", "\r\n"));
        builder.environment().put(OUR_VARIABLES + "MARKS", marks.toString());
        builder.environment()
                .put(
                        OUR_VARIABLES + "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java.exe")
                                .toString());
        follow(builder.command(batch.toString())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(errors.toFile()))
                .start());
        if (!Files.exists(marks.resolve("environment"))) {
            return false;
        }
        builder.environment().clear();
        set(List.of(Files.readString(marks.resolve("environment")).split("\0", -1)));
        return true;
    }

    /** Java would search its own PATH, and only for an .exe. */
    private String find(String program) {
        if (new File(program).getParent() != null) {
            return program;
        }
        return Stream.of(variable("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of((variable("PATHEXT") + ";").split(";", -1))
                        .map(ending -> new File(folder, program + ending)))
                .filter(File::isFile)
                .map(File::getAbsolutePath)
                .findFirst()
                .orElse(program);
    }

    private String variable(String name) {
        return builder.environment().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse("");
    }

    private int follow(Process process) throws IOException, InterruptedException {
        process.getOutputStream().close();
        members.add(process.toHandle());
        do {
            gather();
        } while (!process.waitFor(PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS));
        gather();
        return process.exitValue();
    }

    /** Waits for the processes that the solver left, until they have ended or been idle for one quiet period. */
    private void awaitOthers(int code) throws IOException, InterruptedException {
        Path wait = marks.resolve("wait");
        List<String> terms = List.of(
                (Files.exists(wait) ? Files.readString(wait) : "0").strip().split(" "));
        long quiet = 10 * Long.parseLong(terms.get(0));
        if (quiet == 0 || members.isEmpty() || !terms.subList(1, terms.size()).contains(Integer.toString(code))) {
            return;
        }
        mark("returned");
        while (!members.isEmpty()) {
            long start = System.currentTimeMillis();
            long before = processorTime();
            while (!members.isEmpty() && System.currentTimeMillis() < start + quiet) {
                Thread.sleep(PAUSE_MILLISECONDS);
                gather();
            }
            if (!members.isEmpty() && 20 * Math.abs(processorTime() - before) <= quiet && !writtenSince(start)) {
                mark("lingering-" + members.iterator().next().pid());
                return;
            }
        }
    }

    private long processorTime() {
        return members.stream()
                .mapToLong(process ->
                        process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis())
                .sum();
    }

    /** Only the results count, so a daemon's own log does not hold the run. */
    private boolean writtenSince(long time) throws IOException {
        Path results = marks.resolve("results");
        String patterns = (Files.exists(results) ? Files.readAllLines(results) : List.of("*"))
                .stream()
                        .map(pattern ->
                                Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"))
                        .collect(Collectors.joining("|"));
        try (Stream<Path> tree = Files.walk(run)) {
            return tree.filter(file -> !file.startsWith(run.resolve(".sonde")) && Files.isRegularFile(file))
                    .filter(file ->
                            run.relativize(file).toString().replace('\\', '/').matches(patterns))
                    .anyMatch(file -> file.toFile().lastModified() > time);
        } catch (UncheckedIOException changing) {
            return true;
        }
    }

    /**
     * Finds new processes, and ends them all if the job is cancelled. On Windows, a process that has just ended still
     * has its children.
     */
    private void gather() {
        members.addAll(members.stream().flatMap(ProcessHandle::descendants).toList());
        if (isCancelled()) {
            members.forEach(ProcessHandle::destroyForcibly);
        }
        // Only Windows hides the command of a living process. Its console host is no part of the solver.
        members.removeIf(process -> !process.isAlive()
                || process.info()
                        .command()
                        .map(name -> name.endsWith("conhost.exe"))
                        .orElse(File.separatorChar == '/'));
    }

    private boolean isCancelled() {
        return Files.exists(marks.resolve("cancelled"));
    }

    private void mark(String name) throws IOException {
        Files.write(marks.resolve(name), new byte[0]);
    }
}
