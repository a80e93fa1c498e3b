package org.sonde.study.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.Place;

/** JSON on one line, by Jackson's streaming API, which starts far sooner than its data binding. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** An object that keeps its keys in order, from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    /** An object that pairs names with numbers. */
    public static Map<String, Object> named(List<String> names, double[] values) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            object.put(names.get(i), values[i]);
        }
        return object;
    }

    /** Writes maps, lists, numbers, booleans and text. An empty optional is null, as is a number that is not finite. */
    public static String write(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            write(value, generator);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator generator) throws IOException {
        if (value instanceof Map<?, ?> map) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                generator.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), generator);
            }
            generator.writeEndObject();
        } else if (value instanceof List<?> list) {
            generator.writeStartArray();
            for (Object item : list) {
                write(item, generator);
            }
            generator.writeEndArray();
        } else if (value instanceof Optional<?> optional && optional.isPresent()) {
            write(optional.get(), generator);
        } else if (value instanceof Optional<?> || value instanceof Double number && !Double.isFinite(number)) {
            generator.writeNull();
        } else if (value instanceof Number || value instanceof Boolean) {
            generator.writeRawValue(value.toString());
        } else {
            generator.writeString(value.toString());
        }
    }

    /** Reads one value, whose nodes all get the same place. */
    public static Node read(String text, Place place) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            return read(parser, place);
        }
    }

    private static Node read(JsonParser parser, Place place) throws IOException {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            List<Entry<Node>> entries = new ArrayList<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                entries.add(new Entry<>(key, place, read(parser, place)));
            }
            return new Node.Mapping(entries, place);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser, place));
            }
            return new Node.Sequence(items, place);
        }
        return parser.hasToken(JsonToken.VALUE_NULL) ? new Node.Blank(place) : new Node.Scalar(parser.getText(), place);
    }
}
