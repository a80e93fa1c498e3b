package org.sonde.ui.internal.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sonde.options.text.Decimals;
import org.sonde.report.RunCloud;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/** A brush for the keyboard: a column, and its two ends. They take six cells of their parent's grid. */
final class RangeFields {
    private final Choice<String> columns;
    private final Text from;
    private final Text to;
    private final Consumer<List<RunCloud.Brush>> listener;
    private List<String> labels = List.of();
    private String picked = "";

    RangeFields(Composite row, Consumer<List<RunCloud.Brush>> listener) {
        this.listener = listener;
        Widgets.label(row, Messages.text("explore.selectBy"));
        columns = new Choice<>(row, Messages.text("explore.selectBy"), label -> label, label -> {
            picked = label;
            tell();
        });
        from = field(row, Messages.text("explore.from"));
        to = field(row, Messages.text("explore.to"));
    }

    private Text field(Composite row, String name) {
        Widgets.label(row, name);
        Text text = Widgets.text(row, name);
        GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> tell());
        return text;
    }

    void offer(List<String> next) {
        labels = next;
        picked = labels.contains(picked) ? picked : labels.get(labels.size() - 1);
        columns.show(labels, picked);
    }

    /** An end that is left empty is open. */
    private void tell() {
        Optional<Double> least = Decimals.parse(from.getText().strip().replace(',', '.'));
        Optional<Double> most = Decimals.parse(to.getText().strip().replace(',', '.'));
        listener.accept(
                least.isEmpty() && most.isEmpty()
                        ? List.of()
                        : List.of(new RunCloud.Brush(
                                labels.indexOf(picked),
                                least.orElse(Double.NEGATIVE_INFINITY),
                                most.orElse(Double.POSITIVE_INFINITY))));
    }
}
