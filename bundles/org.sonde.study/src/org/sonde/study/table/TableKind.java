package org.sonde.study.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a table is for, and what it must have.
 *
 * @param role for messages, such as "table of runs"
 * @param mostRows reading stops at the row after these
 * @param mayLackHeader whether it may be a tabular file of Dakota's that has only numbers, in the order of the required
 *     columns
 */
public record TableKind(
        String role, List<Column> required, List<Column> optional, int mostRows, boolean mayLackHeader) {
    /** With a header, and any number of rows. */
    public TableKind(String role, List<Column> required, List<Column> optional) {
        this(role, required, optional, Integer.MAX_VALUE, false);
    }

    List<Column> known() {
        return Stream.concat(required.stream(), optional.stream()).distinct().toList();
    }

    /** The columns by which a header is recognised: the required ones, or any if none is required. */
    List<Column> sought() {
        return required.isEmpty() ? optional : required;
    }

    List<String> requiredNames() {
        return required.stream().map(Column::name).toList();
    }
}
