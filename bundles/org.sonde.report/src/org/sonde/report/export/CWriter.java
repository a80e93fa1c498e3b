package org.sonde.report.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sonde.design.Input;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.code.Term;
import org.sonde.study.text.Json;

/** Writes a model as C99. A vector is an array, and {@code i} is the index of its entries. */
final class CWriter extends CodeWriter {
    private final StringBuilder functions = new StringBuilder();
    private final String prefix;

    private CWriter(String prefix) {
        this.prefix = prefix;
    }

    /** Each name that other files see starts with the prefix. */
    static String write(ModelSource source, String prefix) {
        return new CWriter(prefix).file(source);
    }

    private String file(ModelSource source) {
        List<String> outputs = Lists.map(
                source.results,
                result -> "{"
                        + function(
                                fresh("output"),
                                "The mean and the standard deviation of " + result.name(),
                                List.of("mean", "sd"),
                                List.of(result.model().mean(), result.model().sd()))
                        + ", " + result.size() + ", " + declare("expected", result.expected()) + ", "
                        + literal(result.tolerance()) + "},");
        function("domain", "1 where the runs support a prediction", List.of("inside"), List.of(source.inside));
        List<String> abscissas =
                Lists.map(source.curves(), curve -> declare("abscissa", new double[][] {curve.abscissa()}));
        String checkPoints = declare("check_points", source.checkPoints);
        return filled(
                "model.c.in",
                Json.object(
                        "PREFIX", prefix,
                        "MACRO", prefix.toUpperCase(Locale.ROOT),
                        "NOTES",
                                source.notes().stream()
                                        .map(line -> comment(" * " + line))
                                        .collect(Collectors.joining("\n")),
                        "INPUTS", source.inputs.size(),
                        "NUMBERS", source.numbers,
                        "CURVES", abscissas.size(),
                        "LONGEST",
                                source.results.stream()
                                        .mapToInt(ModelSource.Result::size)
                                        .max()
                                        .orElseThrow(),
                        "CHECKS", source.checkPoints.length,
                        "CHECK_POINTS", checkPoints,
                        "DECLARATIONS", declarations(source),
                        "DATA", data + list("const double *const", "curve_abscissas", abscissas, "NULL") + "\n",
                        "FUNCTIONS", functions.toString().stripTrailing() + "\n",
                        "TABLES", indented(outputs).stripTrailing()));
    }

    private String declarations(ModelSource source) {
        List<ModelSource.Result> numbers = source.results.subList(0, source.numbers);
        return String.join(
                "\n",
                "const char " + prefix + "_digest[] = " + quoted(source.study.digest()) + ";",
                texts("input_names", Lists.map(source.inputs, Input::name)),
                texts("input_units", Lists.map(source.inputs, Input::unit)),
                texts("output_names", Lists.map(numbers, ModelSource.Result::name)),
                texts("output_units", Lists.map(numbers, ModelSource.Result::unit)),
                texts("curve_names", Lists.map(source.curves(), ModelSource.Result::name)),
                texts("curve_units", Lists.map(source.curves(), ModelSource.Result::unit)),
                list(
                        "const int",
                        "curve_sizes",
                        Lists.map(source.curves(), curve -> Integer.toString(curve.size())),
                        "0"));
    }

    private String texts(String name, List<String> values) {
        return list("const char *const", name, Lists.map(values, CWriter::quoted), "NULL");
    }

    private String list(String type, String name, List<String> values, String end) {
        return type + " " + prefix + "_" + name + "[] = {" + String.join(", ", Lists.concat(values, List.of(end)))
                + "};";
    }

    /** As UTF-8. A question mark is escaped too, since two of them start a trigraph. */
    private static String quoted(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (byte each : text.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = each >= ' ' && each <= '~' && "\"\\?".indexOf(each) < 0;
            literal.append(
                    plain ? Character.toString(each) : String.format(Locale.ROOT, "\\%03o", Byte.toUnsignedInt(each)));
        }
        return literal + "\"";
    }

    private String function(String name, String purpose, List<String> targets, List<Term> results) {
        List<String> lines = new ArrayList<>(statements(results));
        if (Term.needed(results).stream().noneMatch(term -> term.kind() == Term.Kind.INPUT)) {
            lines.add("(void)x;");
        }
        for (int k = 0; k < results.size(); k++) {
            lines.add(assignment(targets.get(k), 0, results.get(k)));
        }
        functions.append("/* " + comment(purpose) + ". */\nstatic void " + name + "(const double *x, double *"
                + String.join(", double *", targets) + ")\n{\n" + indented(lines) + "}\n\n");
        return name;
    }

    /** Puts the entries of a term into an array, from some index on. */
    private String assignment(String array, int from, Term term) {
        return term.size() == 0
                ? array + "[" + from + "] = " + code(term) + ";"
                : loop("i", term.size()) + array + "[" + (from == 0 ? "" : from + " + ") + "i] = " + code(term) + ";";
    }

    private static String loop(String index, int count) {
        return "for (int " + index + " = 0; " + index + " < " + count + "; " + index + "++) ";
    }

    @Override
    String declare(String word, double[][] rows) {
        String name = fresh(word);
        data.append("static const double " + name + "[] = {")
                .append(entries(rows, ","))
                .append("\n};\n");
        return name;
    }

    @Override
    String literal(double value) {
        return super.literal(value).replace("Infinity", "INFINITY").replace("NaN", "NAN");
    }

    @Override
    String reference(Term term, String name) {
        return term.size() == 0 ? name : name + "[i]";
    }

    @Override
    String call(Term term, List<String> operands) {
        if (term.kind() == Term.Kind.LOOKUP) {
            Term table = term.operands().get(0);
            return nameOf(table) + "[(int)fmax(0, fmin(" + (table.size() - 1) + ", rint(" + operands.get(1) + ")))]";
        }
        return term.function().equals("if")
                ? "(" + operands.get(0) + " ? " + operands.get(1) + " : " + operands.get(2) + ")"
                : term.function() + "(" + String.join(", ", operands) + ")";
    }

    @Override
    List<String> statement(Term term, String name, Optional<String> code) {
        Term first = term.operands().get(0);
        if (term.size() == 0) {
            return code.map(known -> List.of("const double " + name + " = " + known + ";"))
                    .orElseGet(() -> term.kind() == Term.Kind.DOT
                            ? List.of(
                                    "double " + name + " = 0;",
                                    loop("i", first.size()) + name + " += " + nameOf(first) + "[i] * "
                                            + nameOf(term.operands().get(1)) + "[i];")
                            : List.of(
                                    "double " + name + " = INFINITY;",
                                    loop("i", first.size()) + name + " = fmin(" + name + ", " + code(first) + ");"));
        }
        List<String> lines = new ArrayList<>(List.of("double " + name + "[" + term.size() + "];"));
        String each = loop("i", term.size());
        switch (term.kind()) {
            case JOIN -> {
                int from = 0;
                for (Term part : term.operands()) {
                    lines.add(assignment(name, from, part));
                    from += Math.max(1, part.size());
                }
            }
            case PICK ->
                lines.add(each + name + "[i] = " + nameOf(first) + "["
                        + (term.isSlice()
                                ? (int) term.data()[0][0] + " + i"
                                : "(int)" + declare("indices", term.data()) + "[i]")
                        + "];");
            case PRODUCT, DISTANCES -> lines.addAll(byRows(term, name));
            default -> lines.add(each + name + "[i] = " + code.orElseThrow() + ";");
        }
        return lines;
    }

    /** A sum over each row of a term's data. */
    private List<String> byRows(Term term, String name) {
        Term vector = term.operands().get(0);
        boolean triangle = isTriangle(term.data());
        boolean product = term.kind() == Term.Kind.PRODUCT;
        String difference = "(row[k] - " + nameOf(vector) + "[k])";
        return List.of(
                loop("i", term.size()) + "{",
                "    const double *row = " + declare(product ? "matrix" : "runs", term.data()) + " + i * "
                        + (triangle ? "(i + 1) / 2" : vector.size()) + ";",
                "    double sum = 0;",
                "    " + (triangle ? "for (int k = 0; k <= i; k++) " : loop("k", vector.size())) + "sum += "
                        + (product ? "row[k] * " + nameOf(vector) + "[k]" : difference + " * " + difference) + ";",
                "    " + name + "[i] = sum;",
                "}");
    }
}
