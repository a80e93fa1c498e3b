package org.sonde.solver.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.design.Input;
import org.sonde.options.Place;
import org.sonde.solver.RunFailedException;

/**
 * Finds the Python of Dakota's dprepro in a template: lines that start with %, and blocks between {% and %}. Sonde does
 * not run it, so both branches of an if would reach the solver. SU2, MATLAB and TeX start their comments with % too,
 * and those must pass.
 */
final class DpreproLines {
    private static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*+%[ \\t]*+([^\\r\\n]*+)");
    private static final Pattern OPENER = Pattern.compile("(?:if|elif|while|for|def|with)\\b(.*):|else\\s*:|try\\s*:");
    private static final Pattern CALL = Pattern.compile("(?:include|setfmt|vset)\\(.*\\)");
    private static final Pattern END = Pattern.compile("(?m)^[ \\t]*+%[ \\t]*+end[ \\t]*+$");
    private static final Pattern BLOCK = Pattern.compile("(?<!\\\\)\\{%");

    /** Two words in a row are prose, unless one is a keyword. */
    private static final Pattern PROSE = Pattern.compile(
            "(?<![\\w.])(?!(?:and|or|not|in|is|as|if|else|for)\\b)\\w++ ++(?!(?:and|or|not|in|is|as|if|else|for)\\b)\\w");

    private DpreproLines() {}

    static void refuseIn(String text, Path file, List<Input> inputs, Delimiters delimiters) {
        Matcher block = BLOCK.matcher(text);
        int first = delimiters.equals(Delimiters.BRACES) && block.find() && text.indexOf("%}", block.end()) >= 0
                ? block.start()
                : text.length();
        int lastEnd =
                END.matcher(text).results().mapToInt(MatchResult::start).max().orElse(-1);
        for (Matcher line = LINE.matcher(text); line.find() && line.start() < first; ) {
            if (isPython(line.group(1).strip(), line.start() < lastEnd, inputs)) {
                first = line.start();
            }
        }
        if (first < text.length()) {
            String line = text.substring(first, Math.min(text.length(), first + 200))
                    .lines()
                    .findFirst()
                    .orElse("");
            throw new Place(file, (int) (text.substring(0, first) + ".").lines().count())
                    .refuse(
                            RunFailedException.quote(line) + " is Python for dprepro, which Sonde does not run.",
                            "List the template under 'files', and call dprepro as a step: see 'Dakota' in the manual's page on solvers. If the line is only a comment, reword it.");
        }
    }

    /** {@code ended} says that a line "% end" follows. */
    private static boolean isPython(String line, boolean ended, List<Input> inputs) {
        String code = line.replaceAll("'[^']*+'|\"[^\"]*+\"", "0").replaceFirst("\\s*#.*", "");
        Matcher opener = OPENER.matcher(code);
        if (!opener.matches()) {
            return CALL.matcher(code).matches();
        }
        String rest = Objects.requireNonNullElse(opener.group(1), "");
        if (PROSE.matcher(rest).find() || code.startsWith("for") && !rest.contains(" in ")) {
            return false;
        }
        return ended
                || rest.matches(".*(?:[<>]|[=!]=|\\w\\(|\\[).*")
                || inputs.stream().anyMatch(input -> rest.strip().equals(input.name()));
    }
}
