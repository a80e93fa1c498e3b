package org.sonde.solver.cluster.internal.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sonde.solver.RunFailedException;

/**
 * How to log in to a host with the user's own OpenSSH client. The client checks the host's key and asks for any secret
 * itself.
 *
 * @param client the program and the user's arguments
 * @param folder where the client runs, so that its arguments may name files beside the study
 */
public record Login(List<String> client, String host, Path folder) {
    /** A client without arguments does not depend on the folder, so all studies share its login. */
    Login shared() {
        return client.size() > 1 ? this : new Login(client, host, Path.of(""));
    }

    Process start() throws IOException {
        List<String> command = new ArrayList<>();
        if (Files.isExecutable(Path.of("/bin/sh"))) {
            // Ctrl-C reaches the client too, and Sonde needs the connection to cancel the runs.
            command.addAll(List.of("/bin/sh", "-c", "trap '' INT; exec \"$@\"", "sh"));
        }
        command.addAll(client);
        // The client takes the first value of an option, so the user's arguments win.
        command.addAll(List.of(
                "-T", "-o", "ConnectTimeout=20", "-o", "ServerAliveInterval=15", "-o", "ServerAliveCountMax=4"));
        if (System.console() == null && !Boolean.getBoolean("sonde.terminal") && System.getenv("SSH_ASKPASS") == null) {
            // Nobody could answer a question.
            command.addAll(List.of("-o", "BatchMode=yes"));
        }
        command.addAll(List.of(host, "sh"));
        // The wizard's study has no folder yet.
        return new ProcessBuilder(command)
                .directory(folder.toFile().isDirectory() ? folder.toFile() : null)
                .start();
    }

    /**
     * What a failed login means.
     *
     * @param said the client's standard error
     * @param reached whether the host is worth waiting for
     */
    IOException failure(String said, boolean reached) {
        String last = said.strip().lines().reduce((earlier, later) -> later).orElse("no answer");
        String check = "'" + String.join(" ", client) + " " + host + "'";
        if (said.contains("IDENTIFICATION HAS CHANGED") || said.contains("has changed and you have requested")) {
            return new IOException(
                    "The host key of " + host
                            + " has changed, so Sonde did not log in. Ask the administrator whether the new key is right. If it is, remove the old one with ssh-keygen -R");
        }
        if (said.contains("Host key verification failed")) {
            return new IOException("The host key of " + host + " is not known. Run " + check
                    + " once in a terminal, and check the key that it shows");
        }
        if (said.matches("(?s).*(Permission denied \\(|Too many authentication failures).*")) {
            return new IOException("The host " + host + " refused the login: " + RunFailedException.quote(last)
                    + ". Check that " + check
                    + " works. For a password or a second factor, run Sonde in a terminal, or set SSH_ASKPASS");
        }
        return reached
                ? new NoAnswerException(last)
                : new IOException("The host " + host + " cannot be reached: " + RunFailedException.quote(last)
                        + ". Check its name and the network, with " + check);
    }
}
