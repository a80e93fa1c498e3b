package org.sonde.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.options.text.Spelling;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.catalog.Catalog;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command. It turns every outcome into an exit code and, if need be, a message without a stack trace. */
@Command(
        name = "sonde",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Sonde.Version.class,
        sortOptions = false,
        description = "Answers a question about a slow solver from few runs.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:the study could not go on",
            "2:bad input",
            "3:the verdict had to be met, and is not"
        })
public final class Sonde {
    static final int DONE = 0;
    static final int COULD_NOT_GO_ON = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_MET = 3;

    private Sonde() {}

    /** Runs a command line, and returns its exit code. */
    public static int execute(Console console, String... arguments) {
        CommandLine line = new CommandLine(new Sonde());
        List<Object> commands = List.of(
                new RunCommand(console),
                new CheckCommand(console),
                new StatusCommand(console),
                new VerifyCommand(console),
                new WhatIfCommand(console),
                new ExportCommand(console),
                new ExportModelCommand(console),
                new ReportCommand(console),
                new PredictCommand(console),
                new ScoreCommand(console),
                new MapCommand(console),
                new PosteriorCommand(console),
                new AskCommand(console),
                new TellCommand(console),
                new ServeCommand(console),
                new ListCommand(console),
                new WorkbenchCommand());
        // Reading a command's annotations takes time, so only the named command is registered.
        commands.stream()
                .filter(command -> arguments.length > 0
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(arguments[0]))
                .findFirst()
                .ifPresentOrElse(line::addSubcommand, () -> {
                    commands.forEach(line::addSubcommand);
                    line.addSubcommand(new CommandLine.HelpCommand());
                });
        line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, given) -> refuse(mistake, console))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, console));
        int code;
        try {
            code = line.execute(arguments);
        } catch (Error failure) {
            code = report(failure, console);
        }
        console.err().flush();
        // Also flushes. A result that was lost to a full disk must not count as success.
        return console.out().checkError() && code == DONE ? COULD_NOT_GO_ON : code;
    }

    private static int refuse(ParameterException mistake, Console console) {
        CommandLine command = mistake.getCommandLine();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(console.err());
            return BAD_INPUT;
        }
        console.err().println(mistake.getMessage());
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            List<String> known = new ArrayList<>(command.getSubcommands().keySet());
            known.addAll(command.getCommandSpec().optionsMap().keySet());
            unmatched.getUnmatched().stream()
                    .findFirst()
                    .filter(word -> Spelling.nearest(word, known).isPresent())
                    .ifPresent(word -> console.err().println("  " + Spelling.suggest(word, known)));
        }
        console.err().println("  See " + command.getCommandSpec().qualifiedName() + " --help.");
        return BAD_INPUT;
    }

    private static int report(Throwable failure, Console console) {
        PrintWriter err = console.err();
        if (failure instanceof BadInputException || failure instanceof CannotGoOnException) {
            err.println(failure.getMessage());
        } else if (failure instanceof InterruptedException) {
            err.println("Cancelled.");
        } else if (failure instanceof OutOfMemoryError) {
            err.println(
                    "Sonde ran out of memory. Finished runs are safe.\n  Give it more, as with SONDE_JAVA_OPTS=-Xmx8g.");
        } else if (System.getenv("SONDE_DEBUG") != null) {
            failure.printStackTrace(err);
        } else {
            err.println(Catalog.installed()
                    .blame(failure)
                    .map(Diagnostic::toString)
                    .orElse("Sonde had an internal error: " + failure
                            + "\n  Finished runs are safe. Please report it; SONDE_DEBUG=1 shows the details."));
        }
        return failure instanceof BadInputException ? BAD_INPUT : COULD_NOT_GO_ON;
    }

    /** Gives {@code --version} the version of this bundle, which is known only in Equinox. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            Bundle bundle = FrameworkUtil.getBundle(Sonde.class);
            return new String[] {bundle == null ? "Sonde" : "Sonde " + bundle.getVersion()};
        }
    }
}
