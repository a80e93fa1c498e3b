package org.sonde.cli.internal;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.sonde.study.file.Study;
import org.sonde.study.text.Json;
import picocli.CommandLine.Command;

/** {@code sonde serve}. It ends at the end of its input, and when the program that started it ends. */
@Command(
        name = "serve",
        description = "Answer one JSON request a line, on standard input and output. It is for clients.")
final class ServeCommand extends StudyCommand {
    ServeCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try (Server server = new Server(study, stateFolder, console)) {
            // A child of the client may keep the pipe open. Every record is on disk, so it is safe to end at any time.
            ProcessHandle.current()
                    .parent()
                    .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(Sonde.COULD_NOT_GO_ON)));
            requests.lines().filter(line -> !line.isBlank()).forEach(line -> {
                console.out().println(Json.write(server.reply(line)));
                console.out().flush();
            });
        }
        return Sonde.DONE;
    }
}
