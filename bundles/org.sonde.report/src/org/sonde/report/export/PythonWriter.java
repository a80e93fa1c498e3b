package org.sonde.report.export;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.code.Term;
import org.sonde.study.file.StudyColumns;
import org.sonde.study.text.Json;

/**
 * Writes a model as Python. A number is an array with an entry for each point, and a vector has such a row for each
 * entry.
 */
final class PythonWriter extends CodeWriter {
    private static final Map<String, String> FUNCTIONS = Map.of(
            "if",
            "np.where",
            "pow",
            "np.power",
            "asin",
            "np.arcsin",
            "acos",
            "np.arccos",
            "atan",
            "np.arctan",
            "atan2",
            "np.arctan2",
            "asinh",
            "np.arcsinh",
            "erfc",
            "_erfc");

    private final StringBuilder functions = new StringBuilder();

    private PythonWriter() {}

    static String write(ModelSource source) {
        return new PythonWriter().file(source);
    }

    private String file(ModelSource source) {
        List<String> entries = Lists.map(
                source.results,
                result -> Json.write(result.name()) + ": ("
                        + function(
                                fresh("_output"),
                                "The mean and the standard deviation of " + result.name(),
                                List.of(result.model().mean(), result.model().sd()))
                        + ", " + declare("expected", result.expected()) + ", " + literal(result.tolerance()) + "),");
        function("_inside", "1 where the runs support a prediction", List.of(source.inside));
        List<String> abscissas = Lists.map(
                source.curves(),
                curve -> Json.write(curve.name()) + ": (" + Json.write(curve.along()) + ", "
                        + declare("abscissa", new double[][] {curve.abscissa()}) + "),");
        String type = "tuple[Callable[[Values], Values], Values, float]";
        String tables = dictionary("_NUMBERS", type, entries.subList(0, source.numbers))
                + dictionary("_CURVES", type, entries.subList(source.numbers, entries.size()))
                + dictionary("_ABSCISSAS", "tuple[str, Values]", abscissas)
                + "_CHECK_POINTS = " + declare("check_points", source.checkPoints);
        return filled(
                "model.py.in",
                Map.of(
                        "NOTES",
                        source.notes().stream()
                                .map(line -> comment("# " + line))
                                .collect(Collectors.joining("\n")),
                        "DECLARATIONS",
                        declarations(source),
                        "FUNCTIONS",
                        functions.toString().stripTrailing() + "\n\n",
                        "DATA",
                        data,
                        "TABLES",
                        tables));
    }

    private static String declarations(ModelSource source) {
        List<String> inputs = Lists.map(source.inputs, input -> {
            Map<String, Object> keys = Json.object("unit", input.unit());
            if (!input.choices().isEmpty()) {
                keys.put("choices", input.choices());
            }
            if (!StudyColumns.isNeeded(input)) {
                keys.put("default", input.shown(input.nominal()));
            }
            return Json.write(input.name()) + ": " + Json.write(keys) + ",";
        });
        List<String> outputs = Lists.map(source.results, result -> {
            Map<String, Object> keys = Json.object("unit", result.unit());
            keys.putAll(result.figures());
            return Json.write(result.name()) + ": " + Json.write(keys) + ",";
        });
        return ("DIGEST = " + Json.write(source.study.digest()) + "\n" + dictionary("INPUTS", "dict[str, Any]", inputs)
                        + dictionary("OUTPUTS", "dict[str, Any]", outputs))
                .stripTrailing();
    }

    private static String dictionary(String name, String type, List<String> entries) {
        return name + ": dict[str, " + type + "] = {" + (entries.isEmpty() ? "" : "\n" + indented(entries)) + "}\n";
    }

    private String function(String name, String purpose, List<Term> results) {
        functions
                .append("def " + name + "(x: Values) -> Values:\n")
                .append(indented(List.of(comment("# " + purpose + "."))))
                .append(indented(statements(results)))
                .append("    return [" + String.join(", ", Lists.map(results, this::code)) + "]\n\n\n");
        return name;
    }

    @Override
    String declare(String word, double[][] rows) {
        String name = "_" + fresh(word).toUpperCase(Locale.ROOT);
        data.append(name + " = " + (isTriangle(rows) ? "_triangle(" : "_matrix(") + rows.length + ", \"\"\"")
                .append(entries(rows, ""))
                .append("\"\"\")\n");
        return name;
    }

    @Override
    String literal(double value) {
        return Double.isFinite(value) ? super.literal(value) : "float(\"" + value + "\")";
    }

    @Override
    String entry(double value) {
        return super.literal(value);
    }

    @Override
    String reference(Term term, String name) {
        return name;
    }

    @Override
    String call(Term term, List<String> operands) {
        return (term.kind() == Term.Kind.LOOKUP
                        ? "_lookup"
                        : FUNCTIONS.getOrDefault(term.function(), "np." + term.function()))
                + "(" + String.join(", ", operands) + ")";
    }

    @Override
    List<String> statement(Term term, String name, Optional<String> code) {
        List<String> operands = Lists.map(term.operands(), this::code);
        return List.of(name + " = "
                + code.orElseGet(() -> switch (term.kind()) {
                    case PICK ->
                        operands.get(0) + "["
                                + (term.isSlice()
                                        ? (int) term.data()[0][0] + ":" + ((int) term.data()[0][0] + term.size())
                                        : declare("indices", term.data()) + "[0].astype(int)")
                                + "]";
                    case JOIN -> "_join(" + String.join(", ", operands) + ")";
                    case DOT -> "np.einsum(\"i...,i...\", " + String.join(", ", operands) + ")";
                    case LEAST -> "np.min(" + operands.get(0) + ", axis=0)";
                    case PRODUCT -> declare("matrix", term.data()) + " @ " + operands.get(0);
                    default -> "_squared_distances(" + declare("runs", term.data()) + ", " + operands.get(0) + ")";
                }));
    }
}
