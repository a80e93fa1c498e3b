package org.sonde.ui.internal.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sonde.design.engine.Result;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.text.Decimals;
import org.sonde.study.run.Knob;
import org.sonde.study.run.QuickWhatIf;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.JournalState;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.NumberSlider;
import org.sonde.ui.internal.widgets.Widgets;

/** A slider for each number of a question, and the answer that they give. */
final class WhatIfPanel {
    private static final int FIELD = 64;
    private final Label answer;
    private final Label details;
    private final Composite rows;
    private final Composite buttons;
    private final Button keep;
    private final Background answering;
    private final Map<Knob, Double> changes = new LinkedHashMap<>();
    private List<Knob> knobs = List.of();
    private List<NumberSlider> sliders = List.of();
    private Optional<Asked> asked = Optional.empty();

    private record Asked(JournalState state, Result result, QuickWhatIf whatIf) {}

    WhatIfPanel(Composite parent) {
        answer = Widgets.named(Widgets.heading(parent, ""), Messages.text("views.answer"));
        details = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("views.details"));
        // A height that followed the text would move the slider under the hand.
        ((GridData) details.getLayoutData()).heightHint = 4 * details.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        rows = Widgets.grid(Widgets.scrolled(parent), 3);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(5, 2).applyTo(rows);
        buttons = Widgets.grid(parent, 2);
        keep = Widgets.button(buttons, Messages.text("explore.keep"), this::keep);
        keep.setToolTipText(Messages.text("explore.keepAbout"));
        Widgets.button(buttons, Messages.text("explore.reset"), this::reset);
        answering = new Background(parent, Messages.text("explore.answering"));
    }

    void explain(String why) {
        asked = Optional.empty();
        Widgets.retext(answer, "");
        Widgets.retext(details, why);
        rows.setVisible(false);
        buttons.setVisible(false);
    }

    void show(JournalState state, Result result) {
        List<Knob> next = Knob.of(state.study());
        if (next.isEmpty()) {
            explain(Messages.text("explore.noKnobs"));
            return;
        }
        QuickWhatIf whatIf = new QuickWhatIf(state.snapshot());
        asked = Optional.of(new Asked(state, result, whatIf));
        rows.setVisible(true);
        buttons.setVisible(true);
        if (next.equals(knobs)) {
            answer();
        } else {
            knobs = next;
            Stream.of(rows.getChildren()).forEach(Control::dispose);
            sliders = Lists.of(knobs.size(), this::createSlider);
            Widgets.reflow(sliders.get(0).field());
            reset();
        }
    }

    private NumberSlider createSlider(int index) {
        Knob knob = knobs.get(index);
        Widgets.label(rows, knob.label());
        NumberSlider slider = new NumberSlider(
                rows,
                knob.label(),
                share -> {
                    double value = knob.at(2 * share - 1);
                    sliders.get(index).showText(Decimals.exact(value));
                    change(knob, value);
                },
                typed -> Decimals.parse(typed.replace(',', '.')).ifPresent(value -> {
                    sliders.get(index).showShare((1 + knob.positionOf(value)) / 2);
                    change(knob, value);
                }));
        GridDataFactory.swtDefaults().hint(FIELD, SWT.DEFAULT).applyTo(slider.field());
        return slider;
    }

    private void change(Knob knob, double value) {
        changes.put(knob, value);
        changes.remove(knob, knob.value());
        answer();
    }

    private void reset() {
        changes.clear();
        IntStream.range(0, knobs.size())
                .forEach(k ->
                        sliders.get(k).show(0.5, Decimals.exact(knobs.get(k).value())));
        answer();
    }

    private void answer() {
        Asked now = asked.orElseThrow();
        Map<Knob, Double> values = new LinkedHashMap<>(changes);
        keep.setEnabled(!values.isEmpty());
        answering.follow(
                () -> WhatIfContent.of(
                        now.whatIf, now.result, values, now.state.stale().isEmpty()),
                content -> {
                    if (asked.filter(shown -> shown == now).isPresent()) {
                        Widgets.retext(answer, content.answer());
                        Widgets.retext(details, content.details());
                    }
                });
    }

    private void keep() {
        JournalState state = asked.orElseThrow().state;
        Map<Knob, Double> values = new LinkedHashMap<>(changes);
        if (Questions.add(keep.getShell(), edits -> edits.changed(state.question(), values))) {
            reset();
        }
    }
}
