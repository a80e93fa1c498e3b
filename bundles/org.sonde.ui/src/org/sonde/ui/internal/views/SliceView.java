package org.sonde.ui.internal.views;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.sonde.ui.internal.run.Outlook;
import org.sonde.ui.internal.widgets.Widgets;

/** The model over one or two inputs. */
public final class SliceView extends StudyView {
    @Override
    Consumer<Outlook> createContent(Composite parent) {
        Composite tools = Widgets.grid(parent, 4);
        SliceChoices choices = new SliceChoices(tools);
        ModelChart chart = new ModelChart(createChart(parent));
        return outlook -> choices.offer(outlook.fitted(), slice -> {
            Widgets.reveal(tools, slice.isPresent());
            chart.show(outlook, slice, review -> slice.orElseThrow().chart(review));
        });
    }
}
