package org.sonde.solver.internal.command;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.formula.InputFormulas;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.options.Located;
import org.sonde.options.Place;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;
import org.sonde.solver.RunFailedException;

/**
 * Finds the placeholders of a template: formulas between delimiters, on one line. A backslash makes a delimiter
 * literal. As in Dakota's dprepro, {@code name = value} defines a constant, unless an input has that name.
 */
final class TemplateParser {
    private static final Pattern NAME = Pattern.compile("\\s*[\\p{L}_][\\p{L}\\p{N}_]*\\s*");
    private static final Pattern WITH_DEFAULT = Pattern.compile("([^=<>!]++)=(?!=)(.*)");
    private static final Pattern WITH_FORMAT = Pattern.compile("(.*):\\s*+([^:]*?)\\s*+");
    private static final Pattern PADDED = Pattern.compile("(.*):\\s*+(%(?:-?[1-9]\\d{0,2})?s)\\s*+");
    private static final int MOST_MISTAKES = 10;

    private final List<Input> inputs;
    private final List<String> names;
    private final boolean argument;
    private final Delimiters delimiters;
    private final Map<String, Expression> constants = new LinkedHashMap<>();
    private String escape = "";
    private final Map<String, Diagnostic> mistakes = new LinkedHashMap<>();

    private TemplateParser(List<Input> inputs, Delimiters delimiters, boolean argument) {
        this.inputs = inputs;
        this.delimiters = delimiters;
        this.argument = argument;
        names = inputs.stream().map(Input::name).toList();
        if (!names.contains(RunSeed.NAME)) {
            constants.put(RunSeed.NAME, seed(names));
        }
        constants.putAll(new InputFormulas(inputs).definitions(names));
    }

    private static Expression seed(List<String> names) {
        try {
            return Expression.parse(RunSeed.NAME, Lists.concat(names, List.of(RunSeed.NAME)));
        } catch (ExpressionException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static Template file(byte[] content, Path file, List<Input> inputs, Delimiters delimiters) {
        if (HexFormat.of().formatHex(content, 0, Math.min(2, content.length)).matches("fffe|feff")) {
            throw new Place(file, 1)
                    .refuse(
                            "The template is in UTF-16, in which no placeholder is found.",
                            "Save it as UTF-8 or in a code page, as solvers expect.");
        }
        DpreproLines.refuseIn(new String(content, StandardCharsets.ISO_8859_1), file, inputs, delimiters);
        return new TemplateParser(inputs, delimiters, false).parse(content, line -> new Place(file, line));
    }

    /** An argument is often a script with braces of its own, so only a single unknown name in braces is an error. */
    static Template argument(Located<String> word, List<Input> inputs, Delimiters delimiters) {
        return new TemplateParser(inputs, delimiters, true)
                .parse(word.value().getBytes(StandardCharsets.UTF_8), line -> word.place());
    }

    private Template parse(byte[] content, IntFunction<Place> placeOfLine) {
        // Latin-1 maps each byte to one character and back.
        String text = new String(content, StandardCharsets.ISO_8859_1);
        escape = " If the " + delimiters.open() + " is meant for the solver, write \\" + delimiters.open()
                + ", or choose other 'delimiters'.";
        List<Template.Part> parts = new ArrayList<>();
        int line = 1;
        for (Matcher token = delimiters.tokens().matcher(text); token.find(); ) {
            if (token.group(1) != null) {
                parts.add(new Template.Part(token.start(), token.start(1), token.start(1), Optional.empty()));
            } else if (token.group(2) == null) {
                line++;
            } else if (!(argument && text.startsWith("$", token.start() - 1))) {
                String inside =
                        new String(content, token.start(2), token.group(2).length(), StandardCharsets.UTF_8);
                Optional<Placeholder> found = placeholder(inside, token.group(3) != null, placeOfLine.apply(line));
                if (found.isPresent()) {
                    parts.add(new Template.Part(token.start(), token.start(2), token.end(), found));
                }
            }
        }
        if (!mistakes.isEmpty()) {
            throw new BadInputException(
                    mistakes.values().stream().limit(MOST_MISTAKES).toList());
        }
        return new Template(content, parts);
    }

    private Optional<Placeholder> placeholder(String inside, boolean closed, Place place) {
        if (!closed) {
            noteIfUnclosed(inside, place);
            return Optional.empty();
        }
        return choice(inside, place).or(() -> number(inside, place));
    }

    /** A choice's name or one of its properties, as the study has it. A format such as %-8s pads it. */
    private Optional<Placeholder> choice(String inside, Place place) {
        Matcher padded = PADDED.matcher(inside);
        String key = (padded.matches() ? padded.group(1) : inside).strip();
        for (int j = 0; j < inputs.size(); j++) {
            if (inputs.get(j).kind() instanceof InputKind.Choices choices && key.startsWith(names.get(j))) {
                String rest = key.substring(names.get(j).length());
                List<String> words = rest.isEmpty()
                        ? choices.names()
                        : rest.startsWith(".") ? choices.properties().get(rest.substring(1)) : null;
                if (words != null) {
                    return Optional.of(new Placeholder(
                            inside,
                            Expression.lookup(j, choices.levels()),
                            false,
                            false,
                            padded.matches()
                                    ? words.stream()
                                            .map(padded.group(2)::formatted)
                                            .toList()
                                    : words,
                            Optional.empty(),
                            place));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Placeholder> number(String inside, Place place) {
        Matcher parts = WITH_FORMAT.matcher(inside);
        boolean formatted = parts.matches() && !names.contains(inside.strip());
        Optional<PrintfFormat> format = formatted ? PrintfFormat.parse(parts.group(2)) : Optional.empty();
        String formula = format.isPresent() ? parts.group(1) : inside;
        if (formatted && format.isEmpty() && meansFormat(parts.group(1), parts.group(2))) {
            mistakes.putIfAbsent(
                    inside,
                    new Diagnostic(
                            place,
                            RunFailedException.quote(parts.group(2)) + " is not a printf format for a number.",
                            "Write such as %10.3E, %.4f, %g or %d after the colon." + escape));
            return Optional.empty();
        }
        try {
            Expression expression = argument ? Expression.parse(formula, names, constants) : expression(formula);
            boolean ofIntegers = expression.typing().variables().stream()
                    .allMatch(
                            input -> input == inputs.size() || inputs.get(input).integer());
            boolean typedWhole = expression.typing().variables().stream()
                    .filter(input -> input < inputs.size())
                    .map(inputs::get)
                    .allMatch(input -> input.integer() || input.kind().typedWhole());
            return Optional.of(new Placeholder(inside, expression, ofIntegers, typedWhole, List.of(), format, place))
                    .filter(found -> !argument || !expression.variables().isEmpty());
        } catch (ExpressionException mistake) {
            if (!argument || NAME.matcher(formula).matches()) {
                String cause = "Unknown placeholder "
                        + RunFailedException.quote(delimiters.open() + inside + delimiters.close()) + ": "
                        + mistake.getMessage() + ".";
                mistakes.putIfAbsent(inside, new Diagnostic(place, cause, mistake.fix() + escape));
            }
            return Optional.empty();
        }
    }

    private void noteIfUnclosed(String inside, Place place) {
        Matcher name = NAME.matcher(inside);
        if (!argument && name.lookingAt() && names.contains(name.group().stripTrailing())) {
            mistakes.putIfAbsent(
                    inside,
                    new Diagnostic(
                            place,
                            "The placeholder " + delimiters.open()
                                    + name.group().strip() + " is not closed on its line.",
                            "Add the " + delimiters.close() + "." + escape));
        }
    }

    /** In an argument, an input and a colon may also be a script's own text. */
    private boolean meansFormat(String before, String after) {
        return names.contains(before.strip()) && (!argument || after.matches("%.*|[\\d.]*[dEeFfGg]"));
    }

    private Expression expression(String formula) throws ExpressionException {
        Matcher assignment = WITH_DEFAULT.matcher(formula);
        if (!assignment.matches() || !NAME.matcher(assignment.group(1)).matches()) {
            return Expression.parse(formula, names, constants);
        }
        String name = assignment.group(1).strip();
        if (names.contains(name)) {
            return Expression.parse(name, names);
        }
        Expression value = Expression.parse(assignment.group(2), names, constants);
        constants.put(name, value);
        return value;
    }
}
