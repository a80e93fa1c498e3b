package org.sonde.design.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sonde.design.Input;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.dense.Lists;

/** Builds a {@link Detail} with one row for each item. Each column is given with the function that fills it. */
public final class DetailBuilder<T> {
    private final List<T> items;
    private final List<Detail.Column> columns = new ArrayList<>();
    private final List<Function<T, Object>> cells = new ArrayList<>();

    private DetailBuilder(List<T> items) {
        this.items = items;
    }

    public static <T> DetailBuilder<T> of(List<T> items) {
        return new DetailBuilder<>(items);
    }

    /** A row for each index. */
    public static DetailBuilder<Integer> of(int count) {
        return of(Lists.of(count, index -> index));
    }

    public DetailBuilder<T> column(Detail.Column column, Function<T, Object> cell) {
        columns.add(column);
        cells.add(cell);
        return this;
    }

    public DetailBuilder<T> text(String key, String label, Function<T, Object> cell) {
        return column(Detail.Column.of(key, label, Detail.Kind.TEXT), cell);
    }

    public DetailBuilder<T> number(String key, String label, Function<T, Object> cell) {
        return column(Detail.Column.of(key, label, Detail.Kind.NUMBER), cell);
    }

    public DetailBuilder<T> setting(String key, String label, Function<T, Object> cell) {
        return column(Detail.Column.of(key, label, Detail.Kind.SETTING), cell);
    }

    public DetailBuilder<T> fraction(String key, String label, Function<T, Object> cell) {
        return column(Detail.Column.of(key, label, Detail.Kind.FRACTION), cell);
    }

    public DetailBuilder<T> share(String key, String label, Function<T, Object> cell) {
        return column(Detail.Column.of(key, label, Detail.Kind.SHARE), cell);
    }

    /** A column in the group {@code inputs} for each of some inputs of a point. */
    public DetailBuilder<T> inputs(List<Input> all, int[] shown, Detail.Kind kind, Function<T, double[]> point) {
        for (int j : shown) {
            column(
                    new Detail.Column("inputs", all.get(j).name(), all.get(j).label(), kind),
                    item -> point.apply(item)[j]);
        }
        return this;
    }

    public Detail build(String key, String title, String note) {
        return new Detail(key, title, note, columns, rows(), false);
    }

    /** A table that is easier to read when transposed. */
    public Detail sideways(String key, String title, String note) {
        return new Detail(key, title, note, columns, rows(), true);
    }

    private List<List<Object>> rows() {
        return Lists.map(items, item -> Lists.map(cells, cell -> cell.apply(item)));
    }
}
