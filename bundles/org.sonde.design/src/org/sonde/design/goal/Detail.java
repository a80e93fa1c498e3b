package org.sonde.design.goal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.sonde.numerics.dense.Lists;

/**
 * A table that goes with an answer.
 *
 * @param key its name in JSON, where it is a list with one object per row
 * @param note one sentence on how to read it
 * @param rows each with a string, a number or a boolean for every column; or an empty {@link OptionalDouble}, for a
 *     blank
 * @param sideways whether it is easier to read when transposed
 */
public record Detail(
        String key, String title, String note, List<Column> columns, List<List<Object>> rows, boolean sideways) {
    public Detail {
        columns = List.copyOf(columns);
        rows = Lists.map(rows, List::copyOf);
    }

    /** Each row as a map from the columns' keys, with a map inside it for each group. */
    public List<Map<String, Object>> objects() {
        return Lists.map(rows, this::object);
    }

    private Map<String, Object> object(List<Object> cells) {
        Map<String, Map<String, Object>> groups = new LinkedHashMap<>();
        for (int k = 0; k < columns.size(); k++) {
            groups.computeIfAbsent(columns.get(k).group(), group -> new LinkedHashMap<>())
                    .put(columns.get(k).key(), cells.get(k));
        }
        groups.values().forEach(group -> group.values().removeIf(OptionalDouble.empty()::equals));
        Map<String, Object> object = new LinkedHashMap<>(groups.getOrDefault("", Map.of()));
        groups.remove("");
        object.putAll(groups);
        return object;
    }

    /** What the cells of a column hold. */
    public enum Kind {
        TEXT,
        NUMBER,

        /** A number that a user may copy into an input deck. It is shown with more digits. */
        SETTING,
        /** A number from about 0 to 1, shown with three decimals. */
        FRACTION,

        /** A number from 0 to 1, shown as a percentage. */
        SHARE
    }

    /**
     * A column.
     *
     * @param group the key of the JSON object that holds it within a row, such as "inputs"; empty for the row itself
     */
    public record Column(String group, String key, String label, Kind kind) {
        public static Column of(String key, String label, Kind kind) {
            return new Column("", key, label, kind);
        }
    }
}
