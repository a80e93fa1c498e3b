package org.sonde.ui.internal.form;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sonde.ui.internal.widgets.Widgets;

/** A part of a form that is rebuilt whenever the value that decides its fields (its shape) changes. */
public final class Rebuilt<K> {
    private final Composite holder;
    private final Supplier<K> shape;
    private final BiConsumer<Composite, K> builder;
    private Optional<K> built = Optional.empty();

    public Rebuilt(Composite parent, Draft draft, Supplier<K> shape, BiConsumer<Composite, K> builder) {
        this.shape = shape;
        this.builder = builder;
        holder = Widgets.grid(parent, 1);
        draft.listen(holder, this::update);
    }

    Composite control() {
        return holder;
    }

    /** For a shape that has changed without the draft. */
    public void update() {
        K next = shape.get();
        if (!built.equals(Optional.of(next))) {
            built = Optional.of(next);
            Stream.of(holder.getChildren()).forEach(Control::dispose);
            builder.accept(holder, next);
            Widgets.reveal(holder, holder.getChildren().length > 0);
            holder.layout(true, true);
            Widgets.reflow(holder);
        }
    }
}
