package org.sonde.solver.cluster.internal.site;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.solver.RunLostException;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.job.FarFolder;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.LeftoverProcesses;
import org.sonde.solver.job.Logs;
import org.sonde.solver.job.RemovedFiles;

/**
 * A host that shares no disk with this machine. The run's folder here stays the record: the job's marks are copied into
 * it, and its exit code last of all, when its results have arrived.
 */
public final class FarSite implements Site {
    /** The solver's exit code, before its files are fetched. */
    private static final String ENDED = "ended";

    private static final Pattern COPIED_MARK =
            Pattern.compile("claim|returned|again|full|(lingering|writing)-\\d{1,18}");
    private static final String MARKS = "\nsonde-marks ";
    private static final String DRIVER = "driver";
    private static final int CHANGED = 3;
    private static final String UNANSWERED = "sonde-unanswered";

    /**
     * Before a step's first attempt, lists the files. Before a later one, removes those that are new, or fails if
     * another has changed.
     */
    private static final String REWIND = """
            cd %s || exit
            list=.sonde/before-%d
            all() { find . -name .sonde -prune -o "$@" -print; }
            if [ ! -e $list ]; then
              for log in stdout stderr; do [ ! -e sonde.$log ] || mv sonde.$log %s.$log; done
              all >$list.part && mv $list.part $list
            else
              [ $(all | grep -cxFf $list) -eq $(wc -l <$list) ] && ! all -type f -newer $list | grep -qxFf $list || { echo %d; exit 0; }
              all | grep -vxFf $list | while IFS= read -r file; do rm -rf "$file"; done
            fi
            """;

    /** Whoever makes the folder submits. Everyone prints its answer. */
    private static final String SUBMIT_ONCE = """
            once=%s
            if mkdir "$once" 2>/dev/null; then
              answer=$( (
            %s
              ) 2>&1 )
              status=$?
              printf '%%s\\n' "$answer" >"$once/answer"
              mkdir "$once/$status" "$once/done"
              printf '%%s\\n' "$answer"
              exit $status
            fi
            [ -d "$once" ] || { mkdir "$once"; exit 1; }
            waited=0
            until [ -d "$once/done" ]; do
              [ $((waited += 1)) -lt 200 ] || { echo %s; exit 1; }
              sleep 1
            done
            cat "$once/answer"
            [ -d "$once/0" ]
            """;

    private final Login login;
    private final Connection connection;
    private final String base;
    private final ReentrantLock sending = new ReentrantLock();
    private volatile Optional<Found> found = Optional.empty();

    private record Found(String shell, String base) {}

    /** {@code base} is the folder for runs, absolute or within the user's home. */
    public FarSite(Login login, String base) {
        this.login = login;
        this.base = base.startsWith("/") ? base : "./" + base.replaceFirst("^~(/|$)", "");
        connection = Connection.to(login);
    }

    @Override
    public Reply run(String script) throws IOException, InterruptedException {
        return connection.run(script);
    }

    @Override
    public String host() {
        return login.host();
    }

    @Override
    public void knownToExist() {
        connection.knownToExist();
    }

    @Override
    public void test() throws IOException, InterruptedException {
        found = Optional.empty();
        look();
    }

    private Found look() throws IOException, InterruptedException {
        if (found.isPresent()) {
            return found.orElseThrow();
        }
        Reply reply = run("""
                mkdir -p %1$s && cd %1$s || exit
                echo test | cat >.sonde-test-$$; status=$?; rm -f .sonde-test-$$; [ $status = 0 ] || exit 1
                if [ -x /bin/bash ]; then echo /bin/bash "$PWD/"; else echo /bin/sh "$PWD/"; fi
                """.formatted(Shell.quote(base)));
        if (!reply.succeeded()) {
            throw Upload.unwritable(host(), base, reply);
        }
        String[] parts = reply.text().split(" ", 2);
        Found fresh = new Found(parts[0], parts[1]);
        found = Optional.of(fresh);
        return fresh;
    }

    @Override
    public String shell(Consumer<String> notes) throws IOException, InterruptedException {
        return connection.insist(this::look, notes).shell();
    }

    /** A new folder has a random ending, so that it never holds the files of an earlier study. */
    @Override
    public String folder(JobMarks marks, Consumer<String> notes) throws IOException, InterruptedException {
        Optional<FarFolder> known = FarFolder.of(marks.run());
        return known.isPresent()
                ? known.get().path()
                : studyFolder(marks, notes) + "/" + marks.run().getFileName() + "-"
                        + UUID.randomUUID().toString().substring(0, 8);
    }

    private String studyFolder(JobMarks marks, Consumer<String> notes) throws IOException, InterruptedException {
        Path run = marks.run();
        int count = run.getNameCount();
        String study = count > 2 && run.getName(count - 2).toString().equals("runs")
                ? run.getName(count - 3).toString()
                : "trials";
        return connection.insist(this::look, notes).base() + study.replaceFirst("(?<=.)\\.sonde$", "");
    }

    @Override
    public String command(JobMarks marks, String folder, List<String> words) throws IOException {
        String here = marks.run().toString();
        String localPath = File.pathSeparator + System.getenv("PATH");
        int program = words.indexOf("--") + 1;
        List<String> far = new ArrayList<>();
        for (String word : words) {
            if (far.size() < program && word.startsWith("PATH=" + here) && word.endsWith(localPath)) {
                // Dakota's search path, which starts with the run's folder.
                far.add(Shell.quote("PATH=" + folder + ":.:") + "\"$PATH\"");
            } else if (word.startsWith(here)) {
                far.add(Shell.quote(folder + word.substring(here.length()).replace(File.separatorChar, '/')));
            } else if (far.size() == program
                    && word.startsWith(login.folder() + File.separator)
                    && new File(word).isFile()) {
                // A driver beside the study goes with the job.
                Path copy =
                        Files.createDirectories(marks.folder().resolve(DRIVER)).resolve(new File(word).getName());
                Files.copy(Path.of(word), copy, StandardCopyOption.REPLACE_EXISTING);
                far.add(Shell.quote(folder + "/"
                        + FilePattern.of(marks.run().relativize(copy)).text()));
            } else {
                far.add(Shell.quote(word));
            }
        }
        return String.join(" ", far);
    }

    @Override
    public void send(JobMarks marks, String folder, Consumer<String> notes)
            throws IOException, InterruptedException, RunLostException {
        boolean first = FarFolder.of(marks.run()).isEmpty();
        marks.mark("probe");
        Upload upload = new Upload(connection, host(), marks.run(), folder, studyFolder(marks, notes) + "/large-files");
        // Runs that start together must not all send the same large file.
        sending.lockInterruptibly();
        try {
            Reply reply = connection.insist(
                    () -> {
                        upload.send(first ? marks.run() : marks.folder());
                        String log = Logs.latestOutput(marks.run()).replaceFirst("\\.stdout$", "");
                        return run((first
                                        ? "cd " + Shell.quote(folder)
                                                + " && touch -t 200001030000 .sonde/given && touch .sonde/sent || exit\n"
                                        : "")
                                + (marks.step() > 1
                                        ? REWIND.formatted(Shell.quote(folder), marks.step(), Shell.quote(log), CHANGED)
                                        : ""));
                    },
                    notes);
            if (!reply.succeeded()) {
                throw Upload.unwritable(host(), folder, reply);
            }
            if (reply.text().equals(Integer.toString(CHANGED))) {
                throw FarFolder.startAgain(
                        marks.run(), "An earlier attempt at this step changed the files of the steps before it.");
            }
        } finally {
            sending.unlock();
        }
        new FarFolder(host(), folder).recordIn(marks.run());
    }

    @Override
    public boolean wasSent(JobMarks marks) throws IOException {
        return FarFolder.of(marks.run()).isPresent();
    }

    private static String marksFolder(JobMarks marks) throws IOException {
        return Shell.quote(FarFolder.of(marks.run()).orElseThrow().path() + "/" + marks.relativeFolder());
    }

    @Override
    public Reply submit(JobMarks marks, int attempt, String script, Consumer<String> notes)
            throws IOException, InterruptedException {
        String once = SUBMIT_ONCE.formatted(marksFolder(marks) + "/submission-" + attempt, script, UNANSWERED);
        Reply reply = connection.insist(() -> run(once), notes);
        if (reply.text().equals(UNANSWERED)) {
            throw new NoAnswerException("The submission timed out");
        }
        return reply;
    }

    /** The marks are read after the list, so a job that has left the list shows its last mark. */
    @Override
    public Reply poll(String script, List<JobMarks> jobs) throws IOException, InterruptedException {
        StringBuilder all = new StringBuilder("(\n" + script + "\n)\nstatus=$?\necho .\n");
        for (int k = 0; k < jobs.size(); k++) {
            if (wasSent(jobs.get(k))) {
                all.append(
                        "cd " + marksFolder(jobs.get(k)) + " 2>/dev/null && echo " + MARKS.strip() + " " + k + " *\n");
            }
        }
        Reply reply = run(all + "exit $status");
        String[] parts = reply.text().split(MARKS, -1);
        for (int k = 1; k < parts.length; k++) {
            String[] names = parts[k].split(" ", -1);
            JobMarks marks = jobs.get(Integer.parseInt(names[0]));
            Optional<String> exit = Stream.of(names)
                    .filter(name -> name.matches("exit-\\d{1,18}"))
                    .findAny();
            for (String name : names) {
                // Every job is unready for a moment, so that mark counts only at its end.
                if (COPIED_MARK.matcher(name).matches() || exit.isPresent() && name.equals("unready")) {
                    marks.mark(name);
                }
            }
            // The exit code goes last, since the others say what it means.
            if (exit.isPresent()) {
                marks.mark(exit.get().replace("exit", ENDED));
            }
        }
        return new Reply(
                reply.succeeded(), parts[0].substring(0, parts[0].length() - 1).strip());
    }

    @Override
    public Optional<Long> exitCode(JobMarks marks) throws IOException {
        return marks.number(ENDED);
    }

    /** Our own claim has a mark beside it, so that it is known again if the answer is lost. */
    @Override
    public boolean claim(JobMarks marks) throws IOException, InterruptedException {
        return !wasSent(marks)
                || run("mkdir -p %1$s; cd %1$s || exit; [ -e withdrawn ] || { set -C; true >claim && { true >withdrawn; true; }; }"
                                .formatted(marksFolder(marks)))
                        .succeeded();
    }

    @Override
    public void fetch(JobMarks marks, Consumer<String> notes)
            throws IOException, InterruptedException, RunLostException {
        String folder = FarFolder.of(marks.run()).orElseThrow().path();
        if (!connection.insist(() -> Download.make(connection, marks, folder), notes)) {
            throw FarFolder.startAgain(marks.run(), "The folder " + folder + " on " + host() + " is gone.");
        }
        LeftoverProcesses.readAgain(marks.run());
    }

    @Override
    public void tidy(Path run, Predicate<Path> kept) throws IOException, InterruptedException {
        Optional<FarFolder> far =
                FarFolder.of(run).filter(folder -> folder.host().equals(host()));
        if (far.isEmpty()) {
            return;
        }
        String others;
        try (Stream<Path> tree = Files.walk(run)) {
            others = Stream.concat(
                            tree.filter(Files::isRegularFile).map(run::relativize), RemovedFiles.in(run).stream())
                    .filter(kept.negate())
                    .map(file ->
                            "rm -f " + Shell.quote("./" + FilePattern.of(file).text()) + "\n")
                    .collect(Collectors.joining());
        }
        if (!others.isEmpty()) {
            Reply reply = run("set -e\ncd " + Shell.quote(far.get().path()) + "\n" + others);
            if (!reply.succeeded()) {
                throw Upload.unwritable(host(), far.get().path(), reply);
            }
        }
    }
}
