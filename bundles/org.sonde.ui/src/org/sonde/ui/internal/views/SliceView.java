package org.sonde.ui.internal.views;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.sonde.design.InputSpace;
import org.sonde.report.Review;
import org.sonde.report.ZoneSheet;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.Actions;
import org.sonde.ui.internal.widgets.Saving;
import org.sonde.ui.internal.widgets.Widgets;

/** The model over one or two inputs. */
public final class SliceView extends StudyView {
    private Optional<Review> mapped = Optional.empty();

    @Override
    protected Consumer<ViewState> createContent(Composite parent) {
        Composite tools = Widgets.grid(parent, 4);
        SliceChoices choices = new SliceChoices(tools);
        ModelChart chart = new ModelChart(createChart(parent));
        IAction csv = Actions.of(
                "CSV",
                Messages.text("views.saveMapWhere"),
                () -> Saving.ask(parent.getShell(), Messages.text("views.map"), "CSV")
                        .filter(any -> mapped.isPresent())
                        .ifPresent(this::saveMap));
        addTool(csv);
        return viewState -> {
            mapped = viewState.fitted().filter(review -> review.zone().isPresent());
            csv.setEnabled(mapped.isPresent());
            choices.offer(viewState.fitted(), slice -> {
                Widgets.reveal(tools, slice.isPresent());
                chart.show(viewState, slice, review -> slice.orElseThrow().chart(review));
            });
        };
    }

    /** Writes what {@code sonde map} prints. */
    public Job saveMap(Path file) {
        Review review = mapped.orElseThrow();
        InputSpace space = review.study().variables().space();
        return Saving.write(file, () -> {
            StringWriter text = new StringWriter();
            ZoneSheet.of(review.zone().orElseThrow(), space, ZoneSheet.defaultPoints(space))
                    .print(new PrintWriter(text), false);
            return text.toString().getBytes(StandardCharsets.UTF_8);
        });
    }
}
