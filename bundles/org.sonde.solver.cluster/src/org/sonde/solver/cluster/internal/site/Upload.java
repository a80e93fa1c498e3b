package org.sonde.solver.cluster.internal.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.options.Fingerprint;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.job.FilePattern;

/**
 * Sends files to a run's far folder. Small ones go together, within a request. A large one is kept on the far side
 * under its digest, and copied from there as long as it is the same. Only the latest version of each name is kept.
 *
 * @param cache the far folder of the large files
 */
record Upload(Connection connection, String host, Path run, String folder, String cache) {
    /** The far date of a file that has {@link FilePattern#GIVEN} here, as {@code touch -t} takes it. */
    private static final String GIVEN = "200001010000";

    private static final long LARGE = 32 << 10;
    private static final int LONGEST_REQUEST = 1 << 20;
    private static final int BYTES_A_LINE = 2048;

    /** Sends a folder within the run's, or the whole of it. */
    void send(Path part) throws IOException, InterruptedException {
        List<Path> entries;
        try (Stream<Path> tree = Files.walk(part)) {
            entries = tree.toList();
        }
        StringBuilder script = new StringBuilder();
        for (Path entry : entries) {
            String target = Shell.quote(
                    folder + "/" + FilePattern.of(run.relativize(entry)).text());
            if (Files.isDirectory(entry)) {
                script.append("mkdir -p ").append(target).append('\n');
                continue;
            }
            if (Files.size(entry) >= LARGE) {
                flush(script);
                sendLarge(entry, target);
            } else {
                appendSmall(Files.readAllBytes(entry), target, script);
            }
            script.append(Files.isExecutable(entry) ? "chmod +x " + target + "\n" : "");
            script.append(
                    Files.getLastModifiedTime(entry).equals(FilePattern.GIVEN)
                            ? "touch -t " + GIVEN + " " + target + "\n"
                            : "");
            if (script.length() > LONGEST_REQUEST) {
                flush(script);
            }
        }
        flush(script);
    }

    private void flush(StringBuilder script) throws IOException, InterruptedException {
        require(connection.run("set -e\n" + script));
        script.setLength(0);
    }

    /** It goes through cat, which names the cause if the disk is full. */
    private static void appendSmall(byte[] content, String target, StringBuilder script) {
        script.append("{ printf '");
        for (int k = 0; k < content.length; k++) {
            int code = content[k] & 0xff;
            script.append(k > 0 && k % BYTES_A_LINE == 0 ? "'; printf '" : "");
            if (code < ' ' || code > '~' || "%\\'-".indexOf(code) >= 0) {
                script.append('\\').append(code >> 6).append(code >> 3 & 7).append(code & 7);
            } else {
                script.append((char) code);
            }
        }
        script.append("'; } | cat >").append(target).append('\n');
    }

    private void sendLarge(Path file, String target) throws IOException, InterruptedException {
        String versions = Shell.quote(cache + "/"
                + new Fingerprint()
                        .add(FilePattern.of(run.relativize(file)).text())
                        .finish());
        String kept = versions + "/"
                + Shell.quote(new Fingerprint().addContentOf(file).finish());
        Reply copied = require(
                connection.run("if [ -f " + kept + " ]; then cp " + kept + " " + target + "; else echo absent; fi"));
        if (!copied.text().equals("absent")) {
            return;
        }
        // The data is sent after the first line of the answer, and is read to its end even if the disk is full.
        String script = """
                versions=%s kept=%s target=%s size=%d
                echo
                head -c $size | { cat >"$target"; status=$?; cat >/dev/null; exit $status; } || exit
                [ $(wc -c <"$target") -eq $size ] || exit
                rm -rf "$versions"
                mkdir -p "$versions" && cp "$target" "$kept.$$" && mv "$kept.$$" "$kept" || { rm -f "$kept.$$"; false; }
                """.formatted(versions, kept, target, Files.size(file));
        require(connection.request(script, session -> {
            session.line();
            session.send(file);
        }));
    }

    private Reply require(Reply reply) throws IOException {
        if (!reply.succeeded()) {
            throw unwritable(host, folder, reply);
        }
        return reply;
    }

    static IOException unwritable(String host, String folder, Reply reply) {
        return new IOException(
                reply.text().matches("(?is).*(no space left|quota exceeded).*")
                        ? "The disk of " + folder + " on " + host
                                + " is full. Free some space, or choose another 'folder'"
                        : "Nothing can be written to " + folder + " on " + host + ": "
                                + RunFailedException.quote(reply.text().replace(folder, "…"))
                                + ". Check the launcher's 'folder'");
    }
}
