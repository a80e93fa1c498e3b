package org.sonde.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values that may change. */
public final class Choice<T> {
    private final Combo combo;
    private final Function<T, String> labels;
    private List<T> values = List.of();

    /** {@code onPick} is called for the user's choices, and not for those that {@link #show} makes. */
    public Choice(Composite parent, String name, Function<T, String> labels, Consumer<T> onPick) {
        this.labels = labels;
        combo = Widgets.wide(Widgets.named(new Combo(parent, SWT.READ_ONLY), name));
        combo.addListener(SWT.Selection, event -> picked().ifPresent(onPick));
        // Scrolling a form must not change the values that pass under the pointer.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    }

    public Combo control() {
        return combo;
    }

    /** Offers some values, and selects one, which is added if need be. */
    public void show(List<T> offered, T selected) {
        List<T> all =
                Stream.concat(offered.stream(), Stream.of(selected)).distinct().toList();
        String[] items = all.stream().map(labels).toArray(String[]::new);
        values = all;
        if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
        }
        if (combo.getSelectionIndex() != all.indexOf(selected)) {
            combo.select(all.indexOf(selected));
        }
    }

    private Optional<T> picked() {
        return Optional.of(combo.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(values::get);
    }
}
