package org.sonde.design.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.dense.Lists;

/** Puts each choice's name in place of its index, in the groups {@code inputs} of a goal's tables and keys. */
record ChoiceNames(InputSpace space) {
    private static final String INPUTS = "inputs";

    Detail in(Detail detail) {
        List<Detail.Column> columns = detail.columns();
        return new Detail(
                detail.key(),
                detail.title(),
                detail.note(),
                columns,
                Lists.map(
                        detail.rows(),
                        row -> Lists.of(
                                row.size(),
                                k -> columns.get(k).group().equals(INPUTS)
                                        ? named(columns.get(k).key(), row.get(k))
                                        : row.get(k))),
                detail.sideways());
    }

    Map<String, Object> in(Map<?, ?> keys, boolean ofInputs) {
        Map<String, Object> named = new LinkedHashMap<>();
        keys.forEach((key, value) ->
                named.put(key.toString(), ofInputs ? named(key.toString(), value) : within(value, key.equals(INPUTS))));
        return named;
    }

    private Object within(Object value, boolean ofInputs) {
        if (value instanceof List<?> list) {
            return Lists.map(list, item -> within(item, false));
        }
        return value instanceof Map<?, ?> map ? in(map, ofInputs) : value;
    }

    private Object named(String input, Object value) {
        int index = space.names().indexOf(input);
        return index >= 0 && value instanceof Double number
                ? space.inputs().get(index).shown(number)
                : value;
    }
}
