package org.sonde.report.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/** Writes terms as statements. A subclass has the spelling of one language. One writer serves one file. */
abstract class CodeWriter {
    /** A longer expression gets a variable of its own. */
    private static final int LONGEST_INLINE = 60;

    private static final int NUMBERS_A_LINE = 4;
    private static final int ATOM = 3;
    private static final Map<String, Integer> PRECEDENCE =
            Map.of("<", 0, "<=", 0, ">", 0, ">=", 0, "==", 0, "!=", 0, "+", 1, "-", 1, "*", 2, "/", 2);
    private static final Pattern MARKER = Pattern.compile("@([A-Z_]+)@");

    /** The declarations of the tables. */
    final StringBuilder data = new StringBuilder();

    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<Term, String> names = new HashMap<>();
    private final Map<Term, Text> texts = new HashMap<>();

    private record Text(String code, int precedence) {}

    /** Declares a matrix in the {@link #data}, and returns its name. */
    abstract String declare(String word, double[][] rows);

    /** How an expression refers to the term that a variable holds. */
    abstract String reference(Term term, String name);

    /** A call of a function, or a lookup. */
    abstract String call(Term term, List<String> operands);

    /** Lines that give a variable the value of a term. {@code code} is its expression, if it has one. */
    abstract List<String> statement(Term term, String name, Optional<String> code);

    /** The statements that some results need. After them, {@link #code} gives each result. */
    final List<String> statements(List<Term> results) {
        List<Term> needed = Term.needed(results);
        Map<Term, Integer> uses = new HashMap<>();
        results.forEach(result -> uses.merge(result, 1, Integer::sum));
        for (Term term : needed) {
            boolean whole = EnumSet.of(Term.Kind.PICK, Term.Kind.DOT, Term.Kind.PRODUCT, Term.Kind.DISTANCES)
                    .contains(term.kind());
            term.operands().forEach(operand -> uses.merge(operand, whole ? 2 : 1, Integer::sum));
        }
        List<String> lines = new ArrayList<>();
        for (Term term : needed) {
            Optional<Text> text = expression(term);
            boolean inline = term.operands().isEmpty()
                    || text.filter(known -> known.precedence == 0
                                    || term.name().isEmpty()
                                            && uses.getOrDefault(term, 0) == 1
                                            && known.code.length() <= LONGEST_INLINE)
                            .isPresent();
            if (inline) {
                texts.put(term, text.orElseThrow());
            } else {
                String name = fresh(term.name().isEmpty() ? "term" : term.name());
                lines.addAll(statement(term, name, text.map(Text::code)));
                names.put(term, name);
                texts.put(term, new Text(reference(term, name), ATOM));
            }
        }
        return lines;
    }

    private Optional<Text> expression(Term term) {
        List<Term> operands = term.operands();
        return Optional.ofNullable(
                switch (term.kind()) {
                    case NUMBER -> new Text(literal(term.data()[0][0]), term.data()[0][0] < 0 ? 2 : ATOM);
                    case INPUT -> new Text("x[" + (int) term.data()[0][0] + "]", ATOM);
                    case TABLE ->
                        new Text(
                                reference(
                                        term,
                                        names.computeIfAbsent(
                                                term,
                                                any -> declare(term.name(), Rows.matrix(term.size(), i ->
                                                        new double[] {term.data()[0][i]})))),
                                ATOM);
                    case CALL, LOOKUP -> {
                        Integer own = PRECEDENCE.get(term.function());
                        yield own == null
                                ? new Text(call(term, Lists.map(operands, this::code)), ATOM)
                                : new Text(
                                        (code(operands.get(0), own) + " " + term.function() + " "
                                                        + code(operands.get(1), own + 1))
                                                .replaceFirst("^-1\\.0 \\* ", "-"),
                                        own);
                    }
                    default -> null;
                });
    }

    final String code(Term term) {
        return code(term, 0);
    }

    private String code(Term term, int leastPrecedence) {
        Text text = Objects.requireNonNull(texts.get(term));
        return text.precedence < leastPrecedence ? "(" + text.code + ")" : text.code;
    }

    /** The variable or the table that holds a term. */
    final String nameOf(Term term) {
        return Objects.requireNonNull(names.get(term));
    }

    /** A name that the file does not have yet. No word of a language ends with a number after an underscore. */
    final String fresh(String word) {
        return word + "_" + counts.merge(word, 1, Integer::sum);
    }

    /** A number with all its digits. */
    String literal(double value) {
        return Double.toString(value).replace('E', 'e');
    }

    /** All the entries of a matrix, a few on each indented line. */
    final String entries(double[][] rows, String separator) {
        StringBuilder text = new StringBuilder();
        int count = 0;
        for (double[] row : rows) {
            for (double value : row) {
                text.append(count++ % NUMBERS_A_LINE == 0 ? "\n    " : " ")
                        .append(entry(value))
                        .append(separator);
            }
        }
        return text.toString();
    }

    String entry(double value) {
        return literal(value);
    }

    static boolean isTriangle(double[][] rows) {
        return rows[0].length < rows[rows.length - 1].length;
    }

    /**
     * A user's text as a part of a comment in either language: it cannot end the comment, or join the next line to it.
     */
    static String comment(String text) {
        return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}\\\\]", " ")
                .replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ")
                .stripTrailing();
    }

    static String indented(List<String> lines) {
        return lines.stream().map(line -> "    " + line + "\n").collect(Collectors.joining());
    }

    /** A file beside this class, with each {@code @KEY@} replaced. What replaces one is not searched again. */
    static String filled(String template, Map<String, Object> values) {
        try (InputStream stream = Objects.requireNonNull(CodeWriter.class.getResourceAsStream(template))) {
            return MARKER.matcher(new String(stream.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(found -> Matcher.quoteReplacement(
                            Objects.requireNonNull(values.get(found.group(1))).toString()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
