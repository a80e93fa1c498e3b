package org.sonde.ui.internal.form;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sonde.options.Node;
import org.sonde.study.text.Route;

/** The items of a list. {@code slots} gives the slot at a route that starts at the list. */
record ListRows(Function<Route, Slot> slots) implements Rows {
    @Override
    public int count() {
        return slots.apply(Route.of()).reader().get().orElse(null) instanceof Node.Sequence list
                ? list.items().size()
                : 0;
    }

    @Override
    public Slot slot(int row, Route key) {
        return slots.apply(Route.of(row).then(key));
    }

    @Override
    public void add() {
        slots.apply(Route.of(count())).writer().accept(Optional.of(Node.of(Map.of())));
    }

    @Override
    public void remove(int row) {
        slots.apply(count() == 1 ? Route.of() : Route.of(row)).writer().accept(Optional.empty());
    }
}
