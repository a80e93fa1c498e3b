package org.sonde.solver.internal.command;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.sonde.options.FileErrors;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;

/**
 * Finds one output by a regular expression, line by line.
 *
 * @param file within the run's folder
 */
record RegexRule(String output, Path file, Pattern pattern, Match match) {
    private static final Option<Located<String>> FILE = Option.optional(
            "file", ValueTypes.TEXT.located(), "The file in the run's folder. Without it, standard output is read.");
    private static final Option<String> REGEX = Option.required(
            "regex", ValueTypes.TEXT, "Applied line by line; group 1 is the number. {number} stands for any number.");
    private static final Option<Match> MATCH = Option.withDefault(
            "match", Match.TYPE, "last", "Which matching line counts: first, last, or such as 3 of 7.");

    static final List<Option<?>> OPTIONS = List.of(FILE, REGEX, MATCH);

    /** A number, and the line that it came from in words. */
    record Reading(double value, String source) {}

    private record Found(int line, String text, int start, int end) {}

    static RegexRule of(String output, Settings settings) {
        Pattern pattern;
        try {
            pattern = FortranNumbers.compile(settings.get(REGEX));
        } catch (PatternSyntaxException mistake) {
            throw settings.placeOf(REGEX)
                    .refuse(
                            "The regex for '" + output + "' is not valid: " + mistake.getDescription() + ".",
                            "Correct it, and write it in single quotes, which keep backslashes.");
        }
        if (pattern.matcher("").groupCount() == 0) {
            throw settings.placeOf(REGEX)
                    .refuse(
                            "The regex for '" + output + "' has no group.",
                            "Put brackets around the number, as in 'stress = (\\S+)'.");
        }
        Path file = settings.find(FILE)
                .map(name -> RunFiles.inFolder(name.value(), name.place()))
                .orElse(Path.of(Invocation.STANDARD_OUTPUT));
        return new RegexRule(output, file, pattern, settings.get(MATCH));
    }

    void addTo(Fingerprint fingerprint) {
        fingerprint.add(output).add(file.toString()).add(pattern.pattern()).add(match.words());
    }

    Reading read(Path folder) throws RunFailedException {
        String name =
                file.toString().equals(Invocation.STANDARD_OUTPUT) ? "standard output (" + file + ")" : file.toString();
        Found found;
        try {
            found = search(folder.resolve(file), name)
                    .orElseThrow(() ->
                            new RunFailedException("No line of " + name + " matches the regex for '" + output + "'."));
        } catch (NoSuchFileException absent) {
            throw new RunFailedException("The solver did not write " + name + ".");
        } catch (IOException error) {
            throw new RunFailedException("Cannot read " + name + ": " + FileErrors.reason(error) + ".");
        } catch (StackOverflowError tooDeep) {
            throw new RunFailedException(
                    "The regex for '" + output + "' is too intricate for a long line of " + name + ".");
        }
        String source = name + ", line " + found.line() + ": " + RunFailedException.quote(found.text());
        String number = FortranNumbers.whole(found.text(), found.start(), found.end());
        return new Reading(
                FortranNumbers.parse(number)
                        .orElseThrow(() -> new RunFailedException(
                                "The value of '" + output + "' is " + RunFailedException.quote(number)
                                        + ", which is not a finite number, in " + source + ".")),
                source);
    }

    private Optional<Found> search(Path path, String name) throws IOException, RunFailedException {
        Optional<Found> found = Optional.empty();
        int matches = 0;
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8))) {
            int number = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                Matcher matcher = pattern.matcher(line);
                if (matcher.find() && matcher.start(1) >= 0) {
                    if (match.takes(++matches)) {
                        found = Optional.of(new Found(number, line, matcher.start(1), matcher.end(1)));
                    }
                    if (match.equals(Match.FIRST)) {
                        break;
                    }
                }
            }
        }
        if (!match.allows(matches)) {
            throw new RunFailedException("The regex for '" + output + "' should match " + match.total() + " lines of "
                    + name + ", and matches " + matches + ".");
        }
        return found;
    }
}
