package org.sonde.cli.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.study.file.ResultsTable;
import org.sonde.study.file.StudyColumns;
import org.sonde.study.table.Table;
import org.sonde.study.text.Json;

/** One request to {@code sonde serve}. */
record Request(Node.Mapping keys) {
    private static final String SHAPE = "Send one JSON object a line, such as {\"command\": \"ask\"}.";

    static Request parse(String line) {
        try {
            if (Json.read(line, Place.NOWHERE) instanceof Node.Mapping mapping) {
                return new Request(mapping);
            }
        } catch (IOException mistake) {
            throw Place.NOWHERE.refuse("The request is not JSON.", SHAPE);
        }
        throw Place.NOWHERE.refuse("The request is not an object.", SHAPE);
    }

    <T> Optional<T> find(String key, ValueType<T> type) {
        return keys.find(key).filter(node -> !(node instanceof Node.Blank)).map(node -> type.read(key, node));
    }

    <T> T get(String key, ValueType<T> type) {
        return find(key, type).orElseThrow(() -> Place.NOWHERE.refuse("The request has no '" + key + "'.", "Add it."));
    }

    int count(int usual) {
        return find("count", ValueTypes.WHOLE_NUMBER)
                .map(count -> (int) Math.max(-1, Math.min(Integer.MAX_VALUE, count)))
                .orElse(usual);
    }

    private List<Node.Mapping> rows() {
        String what = "a list of objects";
        return get(
                "rows",
                ValueTypes.listOf(
                        ValueType.of(
                                what,
                                (key, node) -> Optional.of(node)
                                        .filter(Node.Mapping.class::isInstance)
                                        .map(Node.Mapping.class::cast)),
                        what));
    }

    /** A null counts as NaN, and a curve as a word. */
    private static Map<String, String> cells(Node.Mapping row) {
        Map<String, String> cells = new HashMap<>();
        row.entries()
                .forEach(entry -> cells.put(
                        entry.key(),
                        entry.value() instanceof Node.Scalar scalar
                                ? scalar.text()
                                : entry.value() instanceof Node.Blank ? "nan" : "a list"));
        return cells;
    }

    Points points(StudyColumns columns) {
        return columns.points(Table.of("points", columns.ofPoints(), Lists.map(rows(), Request::cells)));
    }

    /** Each row must have an output, or say that its run has failed. */
    ResultsTable results(StudyColumns columns) {
        List<Node.Mapping> rows = rows();
        List<String> outputs = columns.variables().allOutputNames();
        for (Node.Mapping row : rows) {
            if (row.find("state").isEmpty()
                    && outputs.stream().allMatch(name -> row.find(name).isEmpty())) {
                throw Place.NOWHERE.refuse(
                        "A result has none of the study's outputs.", "Give " + String.join(", ", outputs) + ".");
            }
        }
        return ResultsTable.of(
                Lists.map(rows, Request::cells),
                row -> Lists.map(columns.variables().curves(), curve -> curve(rows.get(row), curve)),
                columns);
    }

    private static Curve curve(Node.Mapping row, CurveOutput declared) {
        String what = "two lists of numbers: " + declared.along() + ", and the values";
        List<List<Double>> pair = new Request(row)
                .get(
                        declared.name(),
                        ValueTypes.listOf(ValueTypes.listOf(ValueTypes.NUMBER, what), what)
                                .where(lists -> lists.size() == 2, what));
        double[] x = Rows.of(pair.get(0), Double::doubleValue);
        double[] y = Rows.of(pair.get(1), Double::doubleValue);
        try {
            return declared.loops() ? Curve.path(x, y) : new Curve(x, y);
        } catch (IllegalArgumentException mistake) {
            throw Place.NOWHERE.refuse(
                    "The curve '" + declared.name() + "' is wrong. " + mistake.getMessage() + ".",
                    "Give " + what + ".");
        }
    }
}
