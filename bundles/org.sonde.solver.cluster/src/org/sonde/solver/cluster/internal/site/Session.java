package org.sonde.solver.cluster.internal.site;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.sonde.solver.cluster.scheduler.Shell;

/**
 * One login, in which a shell runs requests one after the other. A request is its length on a line, and then its text.
 * Both a request and its answer end with a random word, so neither side takes a part for the whole. For one thread, but
 * for {@link #close} and {@link #silence}.
 */
final class Session {
    /**
     * Reads the profile, which gives the scheduler's programs and {@code module}, and then runs its argument, however
     * the profile ends. Only bash passes functions on. If the profile would replace this shell by another, as with
     * {@code exec tcsh -l}, that one runs as a child, and hands over the variables that its own profile has set. The
     * backslashes keep the alias from calling itself.
     */
    private static final String PROFILE = """
            sonde_path=$PATH sonde_home=$PWD sonde_shell=$(command -v "$0") sonde_next=$1
            set --
            sonde_restore() {
              set +e +u +C +f
              trap - EXIT
              unalias -a
              cd "$sonde_home"
              export SHLVL=3
              \\exec <&7 >&8 2>&9 7<&- 8>&- 9>&-
            }
            sonde_exec() {
              [ $# -gt 0 ] || return 0
              [ "$(\\exec /bin/sh -c 'echo $PPID')" = $$ ] || \\exec "$@"
              eval "$(echo "exec /bin/sh -c 'echo; echo :; export -p; echo : END'" | (\\exec "$@" 7<&- 8>&- 9>&-) \\
                | sed -n '/^:$/,$p; /^: END$/q')"
              PATH=$PATH:$sonde_path
              exit
            }
            exec 7<&0 8>&1 9>&2 </dev/null >/dev/null 2>&1
            trap 'sonde_restore; \\exec "$sonde_shell" -c "$sonde_next"' EXIT
            [ -z "$BASH_VERSION" ] || shopt -s expand_aliases
            alias exec=sonde_exec logout=exit
            [ -z "$BASH_VERSION" ] || [ ! -r ~/.bashrc ] || . ~/.bashrc
            [ ! -r /etc/profile ] || . /etc/profile
            PATH=$PATH:$sonde_path
            if [ -n "$BASH_VERSION" ] && [ -r ~/.bash_profile ]; then . ~/.bash_profile
            elif [ -n "$BASH_VERSION" ] && [ -r ~/.bash_login ]; then . ~/.bash_login
            elif [ -r ~/.profile ]; then . ~/.profile
            fi
            sonde_restore
            eval "$sonde_next"
            """;

    private static final String SERVER = """
            printf '\\nEND 0\\n'
            while read -r sonde_size; do
              sonde_request=$(head -c "$sonde_size")
              case $sonde_request in *'#END') ;; *) exit ;; esac
              (eval "$sonde_request") 2>&1
              printf '\\nEND %s\\n' $?
            done
            """;

    private static final int BLOCK = 1 << 16;

    private final String end = UUID.randomUUID().toString();
    private final Process process;
    private final InputStream in;
    private final OutputStream out;
    private final FutureTask<byte[]> errors;
    private volatile long lastActive = System.nanoTime();

    /** Data that passes after a request's text, and before the end of its answer. */
    interface Transfer {
        void make(Session session) throws IOException;
    }

    Session(Process process) {
        this.process = process;
        in = process.getInputStream();
        out = process.getOutputStream();
        errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
        Thread reader = new Thread(errors, "Reading the errors of ssh");
        reader.setDaemon(true);
        reader.start();
    }

    /** Waits for the login, and starts the shell's loop. */
    void greet() throws IOException {
        // A file such as .bashrc may have started another shell in place of sh. Any shell understands this line.
        write("exec sh -c 'echo; echo " + end + " 0; exec sh'\n");
        reply();
        // Over SSH, each bash -c below level 2 would read .bashrc by itself, with no guard against exec.
        write("export SHLVL=3; s=sh; command -v bash >/dev/null && s=bash; exec $s -c "
                + Shell.quote(PROFILE.replace("END", end)) + " $s " + Shell.quote(SERVER.replace("END", end)) + "\n");
        reply();
    }

    Reply request(String script, Transfer transfer) throws IOException {
        String text = script + "\n#" + end;
        write(text.getBytes(StandardCharsets.UTF_8).length + "\n" + text);
        transfer.make(this);
        return reply();
    }

    private Reply reply() throws IOException {
        StringBuilder text = new StringBuilder();
        String line = line();
        for (; !line.startsWith(end); line = line()) {
            text.append(line).append('\n');
        }
        return new Reply(line.equals(end + " 0"), text.toString().strip());
    }

    String line() throws NoAnswerException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] next = new byte[1];
        for (read(next, 1); next[0] != '\n'; read(next, 1)) {
            line.write(next[0]);
        }
        return line.toString(StandardCharsets.UTF_8);
    }

    /** Copies exactly so many bytes from the far side. */
    void receive(long size, OutputStream target) throws IOException {
        byte[] block = new byte[BLOCK];
        for (long left = size; left > 0; ) {
            int count = read(block, (int) Math.min(BLOCK, left));
            target.write(block, 0, count);
            left -= count;
        }
    }

    void send(Path file) throws IOException {
        try (InputStream source = Files.newInputStream(file)) {
            for (byte[] block = source.readNBytes(BLOCK); block.length > 0; block = source.readNBytes(BLOCK)) {
                write(block);
            }
        }
    }

    private int read(byte[] block, int most) throws NoAnswerException {
        int count;
        try {
            count = in.read(block, 0, most);
        } catch (IOException closed) {
            count = -1;
        }
        if (count < 0) {
            throw lost();
        }
        lastActive = System.nanoTime();
        return count;
    }

    private void write(String text) throws NoAnswerException {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    private void write(byte[] bytes) throws NoAnswerException {
        lastActive = System.nanoTime();
        try {
            out.write(bytes);
            out.flush();
        } catch (IOException closed) {
            throw lost();
        }
    }

    private NoAnswerException lost() {
        String said = "";
        try {
            said = new String(errors.get(2, TimeUnit.SECONDS), StandardCharsets.UTF_8).strip();
        } catch (ExecutionException | TimeoutException silent) {
            close();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return new NoAnswerException(said.isEmpty() ? "The connection was closed" : said);
    }

    /** The time since a byte last passed. */
    Duration silence() {
        return Duration.ofNanos(System.nanoTime() - lastActive);
    }

    boolean isOpen() {
        return process.isAlive();
    }

    void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.toHandle().destroyForcibly();
    }
}
