package org.sonde.study.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sonde.design.Curve;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.ValueTypes;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.text.Json;

/**
 * The curves of a run in a record. Each series is the Base64 of its IEEE 754 doubles, most significant byte first. That
 * is exact, and is read many times faster than decimal numbers. For a long curve, the record names files of the
 * {@link CurveStore} instead.
 */
final class CurveRecord {
    static final String KEY = "curves";

    private CurveRecord() {}

    static Map<String, Object> write(List<String> names, List<Curve> curves, CurveStore store) throws IOException {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (int k = 0; k < curves.size(); k++) {
            Curve curve = curves.get(k);
            byName.put(
                    names.get(k),
                    CurveStore.takes(curve)
                            ? store.write(curve)
                            : Json.object("x", encode(curve.x()), "y", encode(curve.y())));
        }
        return byName;
    }

    /** By name; none if the record has none. */
    static Map<String, Curve> read(Node.Mapping record, CurveStore store) {
        Map<String, Curve> curves = new HashMap<>();
        for (Entry<Node> entry : Fields.optional(record, KEY, ValueTypes.mapOf(ValueTypes.ANY, "curves by name"))
                .orElse(List.of())) {
            try {
                curves.put(
                        entry.key(),
                        store.read(entry.value())
                                .orElseGet(() -> Curve.path(decode(entry.value(), "x"), decode(entry.value(), "y"))));
            } catch (IllegalArgumentException damaged) {
                throw new CannotGoOnException(
                        record.place() + ": The journal is damaged: the curve '" + entry.key() + "' is not valid.",
                        "It was left as it is. Restore it from a backup.");
            }
        }
        return Map.copyOf(curves);
    }

    private static String encode(double[] values) {
        return Base64.getEncoder().encodeToString(bytesOf(values));
    }

    private static double[] decode(Node curve, String key) {
        return valuesOf(Base64.getDecoder().decode(Fields.field(curve, key, ValueTypes.TEXT)));
    }

    static byte[] bytesOf(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    static double[] valuesOf(byte[] bytes) {
        double[] values = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
        return values;
    }
}
