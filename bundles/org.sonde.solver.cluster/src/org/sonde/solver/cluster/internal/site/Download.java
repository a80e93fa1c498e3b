package org.sonde.solver.cluster.internal.site;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.solver.Invocation;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.Logs;
import org.sonde.solver.job.RemovedFiles;

/**
 * Brings back a job's logs and the files that are read. A file gets its name only when all of it has arrived. The files
 * that stay on the far side are listed as removed, so that a later reading knows that the solver wrote them.
 */
final class Download {
    /**
     * Each file is a line "F size name", its bytes, and a line with its size afterwards. Zeros fill up a file that has
     * shrunk. "L name" lists every file, and "N name" one that the job has changed. A given file that the job has not
     * written is not sent.
     */
    private static final String SCRIPT = """
            exec </dev/null 2>/dev/null
            cd %s || { echo E; exit 1; }
            all() { find . -name .sonde -prune -o -type f "$@" -print; }
            send() {
              case $1 in ./.sonde/* | *'
            '*) return ;; esac
              [ -f "$1" ] && [ -r "$1" ] && [ -n "$(find -L "$1" -newer .sonde/given)" ] || return
              size=$(($(wc -c <"$1")))
              printf 'F %%s %%s\\n' $size "$1"
              [ $size = 0 ] || cat "$1" /dev/zero | head -c $size
              echo $(($(wc -c <"$1")))
            }
            %s
            all | sed 's/^/L /'
            all -newer .sonde/sent | sed 's/^/N /'
            echo E
            """;

    private final JobMarks marks;
    private final Set<Path> received = new HashSet<>();
    private final Set<Path> listed = new TreeSet<>();
    private final Set<Path> changed = new HashSet<>();

    private Download(JobMarks marks) {
        this.marks = marks;
    }

    /** Returns false if the far folder is gone. */
    static boolean make(Connection connection, JobMarks marks, String folder) throws IOException, InterruptedException {
        String wanted = marks.filesRead()
                .map(patterns -> Stream.concat(
                                Stream.of(Invocation.STANDARD_OUTPUT, Invocation.STANDARD_ERROR), patterns.stream())
                        .distinct()
                        .map(pattern -> "./'" + pattern.replace("'", "'\\''").replaceAll("[*?]", "'$0'") + "'")
                        .collect(Collectors.joining(" ", "for file in ", "; do send \"$file\"; done")))
                .orElse("all | while IFS= read -r file; do send \"$file\"; done");
        Download download = new Download(marks);
        if (!connection
                .request(SCRIPT.formatted(Shell.quote(folder), wanted), download::read)
                .succeeded()) {
            return false;
        }
        download.noteTheRest();
        return true;
    }

    private void read(Session session) throws IOException {
        for (String line = session.line(); !line.equals("E"); line = session.line()) {
            if (line.startsWith("F ")) {
                String[] parts = line.split(" ", 3);
                receive(session, Long.parseLong(parts[1]), inside(parts[2]));
            } else if (line.startsWith("L ") || line.startsWith("N ")) {
                inside(line.substring(2)).ifPresent((line.startsWith("L") ? listed : changed)::add);
            }
        }
    }

    private void receive(Session session, long size, Optional<Path> name) throws IOException {
        Path part = marks.folder().resolve("download.part");
        try (FileOutputStream stream = new FileOutputStream(part.toFile())) {
            session.receive(size, stream);
            stream.getFD().sync();
        }
        // A log that only grows is whole as far as it goes.
        String after = session.line();
        if (!after.matches("\\d{1,18}") || Long.parseLong(after) < size) {
            throw new NoAnswerException("A file changed while it was being fetched");
        }
        if (name.isPresent()) {
            Path target = marks.run().resolve(name.get());
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Files.move(part, target, StandardCopyOption.REPLACE_EXISTING);
            received.add(name.get());
        }
    }

    /** Empty for a name that leaves the run's folder, or that this system does not allow. */
    private Optional<Path> inside(String name) {
        try {
            return Optional.of(marks.run().resolve(name).normalize())
                    .filter(file -> file.startsWith(marks.run()) && !file.equals(marks.run()))
                    .map(marks.run()::relativize)
                    .filter(file -> !file.startsWith(JobMarks.FOLDER));
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }

    /** Our copy of a file that the job has changed must not be read as its result. */
    private void noteTheRest() throws IOException {
        for (Path name : changed) {
            if (!received.contains(name)
                    && !Logs.isOurs(name)
                    && Files.isRegularFile(marks.run().resolve(name))) {
                Files.delete(marks.run().resolve(name));
            }
        }
        RemovedFiles.add(
                marks.run(),
                listed.stream()
                        .filter(name -> !Files.exists(marks.run().resolve(name)))
                        .toList());
    }
}
