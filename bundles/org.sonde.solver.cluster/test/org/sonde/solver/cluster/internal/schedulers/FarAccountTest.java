package org.sonde.solver.cluster.internal.schedulers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.solver.Launcher;
import org.sonde.solver.job.Programs;
import org.sonde.solver.job.RunStatus;

/** Far accounts and systems that are set up in other ways. */
class FarAccountTest extends OverSsh {
    private void home(String name, String text) throws IOException {
        Files.writeString(server.resolve("home").resolve(name), text + "\n");
    }

    private void requireTcsh() throws IOException {
        assumeTrue(Programs.onPath("tcsh").isPresent() || System.getenv("CI") != null, "tcsh is not installed");
        home(".cshrc", "echo Welcome\nsetenv SECOND 'from  tcsh'\nset path = (~/bin $path)");
        new FakePrograms(Files.createDirectory(server.resolve("home/bin"))).write("mine", "echo \"$@\"");
    }

    /** Gives the far shell the usual programs, without bash and setsid. Its own profile undoes Debian's PATH. */
    private void withFewPrograms() throws IOException {
        FakePrograms bin = new FakePrograms(Files.createDirectory(temporary.resolve("bin")));
        for (String name :
                "awk cat cut dd env find grep head mkdir nohup ps rm sed sh sleep tcsh touch wc".split(" ", -1)) {
            bin.write(name, "exec " + Programs.onPath(name).map(Path::toString).orElse("false") + " \"$@\"");
        }
        home(".profile", "PATH=" + bin.folder());
        through("exec \"${@:1:$#-1}\" PATH=" + bin.folder() + " sh");
    }

    /** User case 72. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .bash_profile | exec tcsh -l
            .profile      | if [ -x /bin/tcsh ]; then SHELL=/bin/tcsh; exec $SHELL; fi; FIRST=never
            .bash_login   | start() { exec -l tcsh; }; start
            .bashrc       | exec tcsh
            """)
    void aProfileMayEndInTcshWhoseSettingsThenCount(String file, String line) throws Exception {
        requireTcsh();
        home(file, "export FIRST=bash\n" + line);
        assertEquals("bash from  tcsh\n", output(execute(launcher(), 1, "mine $FIRST \"$SECOND\"")));
    }

    @Test
    void soMayThatOfAHostWithoutBash() throws Exception {
        requireTcsh();
        withFewPrograms();
        home(".profile", "exec tcsh -l");
        assertEquals("from  tcsh\n", output(execute(launcher(), 1, "mine \"$SECOND\"")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sh; exit",
                "sh; logout",
                "set -eu; false",
                "exec absent-shell",
                "exec >~/log; trap : EXIT; read answer"
            })
    void aProfileMayEndInAnyOtherWay(String line) throws Exception {
        home(".profile", "export FIRST=$(exec echo set)\n" + line);
        assertEquals("set\n", output(execute(launcher(), 1, "echo $FIRST")));
    }

    /**
     * User case 73. The processes have no token, as none is seen on macOS. One has lost its parent, and one its group.
     */
    @Test
    void withoutSetsidACancelEndsTheSolver() throws Exception {
        withFewPrograms();
        Launcher launcher = launcher();
        Path run = run(1);
        Path pids = temporary.resolve("pids");
        String sleeper = "env -i /bin/sh -c 'trap \"\" TERM; echo $$ >>" + pids + "; exec /bin/sleep 600'";
        threads.submit(() -> execute(
                launcher,
                1,
                "! command -v setsid && { (%1$s &); /usr/bin/setsid %1$s & exec %1$s; }".formatted(sleeper)));
        waitUntil(() -> Files.exists(pids)
                && Files.readAllLines(pids).size() == 3
                && RunStatus.of(run).endsWith("is running."));
        threads.shutdownNow();
        launcher.cancel(run, notes::add);
        for (String pid : Files.readAllLines(pids)) {
            waitUntil(() -> ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isEmpty());
        }
        assertFalse(launcher.rejoin(run, notes::add));
    }
}
