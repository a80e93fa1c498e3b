package org.sonde.solver.job;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.solver.Invocation;

/** The standard output and error of a run's steps. A run of one command has one step, with an empty name. */
public final class Logs {
    private static final int TAIL_BYTES = 4096;
    /** Of the messages that start so, as those of CalculiX and Abaqus do, the first has the cause. */
    private static final Pattern MARKED_ERROR = Pattern.compile("^\\s*\\*+ ?ERROR\\b");

    private Logs() {}

    public static String output(String step) {
        return step.isEmpty() ? Invocation.STANDARD_OUTPUT : "sonde." + step + ".stdout";
    }

    public static String error(String step) {
        return step.isEmpty() ? Invocation.STANDARD_ERROR : "sonde." + step + ".stderr";
    }

    /** Whether a path within a run's folder is a log, or one of the marks. */
    public static boolean isOurs(Path file) {
        return file.startsWith(JobMarks.FOLDER) || file.toString().matches("sonde\\.([^/\\\\]+\\.)?std(out|err)");
    }

    /**
     * The name of the standard output of the process that is running in a folder, or else of the one that ended last.
     */
    public static String latestOutput(Path folder) {
        File[] logs =
                folder.toFile().listFiles((parent, name) -> name.startsWith("sonde.") && name.endsWith(".stdout"));
        return logs == null || Files.exists(folder.resolve(output("")))
                ? output("")
                : Stream.of(logs)
                        .max(Comparator.comparingLong(File::lastModified))
                        .map(File::getName)
                        .orElse(output(""));
    }

    /** Gives the logs that a launcher has written the name of their step. */
    static void rename(Path folder, String step) throws IOException {
        for (UnaryOperator<String> log : List.<UnaryOperator<String>>of(Logs::output, Logs::error)) {
            if (!step.isEmpty() && Files.exists(folder.resolve(log.apply("")))) {
                Files.move(
                        folder.resolve(log.apply("")),
                        folder.resolve(log.apply(step)),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    /**
     * Near the end of a log, the first line marked *ERROR, the last line that contains "error", or else the last line.
     */
    public static Optional<String> lastMessage(Path log) {
        try (InputStream stream = Files.newInputStream(log)) {
            stream.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
            List<String> lines = new String(stream.readNBytes(TAIL_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            return lines.stream()
                    .filter(MARKED_ERROR.asPredicate())
                    .findFirst()
                    .or(() -> lines.stream()
                            .filter(line -> line.toLowerCase(Locale.ROOT).contains("error"))
                            .reduce((earlier, later) -> later))
                    .or(() -> lines.stream().reduce((earlier, later) -> later));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
