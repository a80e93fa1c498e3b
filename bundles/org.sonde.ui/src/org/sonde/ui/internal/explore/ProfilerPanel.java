package org.sonde.ui.internal.explore;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sonde.design.Input;
import org.sonde.numerics.dense.Lists;
import org.sonde.report.chart.Panels;
import org.sonde.report.explore.Profile;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.StudyJob;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Drag;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.NumberSlider;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** The slices of a profile, with a slider under each column. */
final class ProfilerPanel {
    private static final int LEAST_COLUMN = 76;
    private static final int LEAST_ROW = 64;
    private static final int GAP = 8;
    private final Label predictions;
    private final Notice notice;
    private final Button run;
    private final Button reset;
    private final ScrolledComposite scroller;
    private final ChartCanvas chart;
    private final Composite row;
    private final Background slicing;
    private List<NumberSlider> sliders = List.of();
    private Optional<Profile> profile = Optional.empty();
    private Optional<Path> study = Optional.empty();
    private double[] point = new double[0];
    /** What the point belongs to. Until the user moves it, it follows the answer. */
    private List<Object> movedIn = List.of();

    ProfilerPanel(Composite parent, Function<Composite, ChartCanvas> charts) {
        Composite top = Widgets.grid(parent, 3);
        predictions = Widgets.named(Widgets.paragraph(top, ""), Messages.text("explore.predictions"));
        reset = Widgets.button(top, Messages.text("explore.reset"), () -> {
            movedIn = List.of();
            profile.ifPresent(this::show);
        });
        reset.setToolTipText(Messages.text("explore.resetAbout"));
        run = Widgets.button(
                top,
                Messages.text("explore.runHere"),
                () -> study.ifPresent(
                        file -> StudyJob.runAt(file, profile.orElseThrow().inputsOf(point))));
        run.setToolTipText(Messages.text("explore.runHereAbout"));
        scroller = Widgets.growing(new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL), 0);
        Composite content = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        chart = charts.apply(content);
        row = Widgets.grid(content, 1);
        notice = new Notice(parent, Messages.text("explore.aboutPoint"));
        slicing = new Background(parent, Messages.text("views.drawingModel"));
        Drag.follow(
                chart,
                false,
                drag -> profile.ifPresent(any -> {
                    int column = drag.plane().column();
                    move(column, drag.plane().across(drag.to().x));
                    showValue(column);
                }));
        UiThread.repeat(
                parent,
                250,
                () -> run.setEnabled(profile.isPresent()
                        && study.filter(file -> StudyJob.of(file).isEmpty()).isPresent()));
    }

    /** {@code file} is that of a study with a solver. */
    void allowRunning(Optional<Path> file) {
        study = file;
    }

    void explain(String why) {
        profile = Optional.empty();
        chart.explain(why);
        Widgets.retext(predictions, "");
        notice.show(Feedback.NONE);
        reset.setEnabled(false);
        Widgets.reveal(row, false);
        scroller.setMinSize(0, 0);
    }

    void show(Profile next) {
        profile = Optional.of(next);
        List<String> labels = Lists.map(next.inputs(), Input::label);
        if (!labels.equals(Lists.map(sliders, slider -> slider.field().getData(Widgets.NAME)))) {
            Stream.of(row.getChildren()).forEach(Control::dispose);
            GridLayoutFactory.fillDefaults()
                    .numColumns(labels.size())
                    .equalWidth(true)
                    .extendedMargins(Panels.LEFT, GAP, 0, 2)
                    .spacing(GAP, 0)
                    .applyTo(row);
            sliders = Lists.of(labels.size(), column -> createSlider(column, labels.get(column)));
            row.requestLayout();
        }
        point = movedIn.equals(next.shape()) ? point : next.start();
        for (int column = 0; column < sliders.size(); column++) {
            int levels = next.inputs().get(column).kind().levels().size();
            if (levels > 1) {
                sliders.get(column).setSteps(levels);
            }
            if (!sliders.get(column).field().isFocusControl() || movedIn.isEmpty()) {
                showValue(column);
            }
        }
        reset.setEnabled(true);
        Widgets.reveal(row, true);
        scroller.setMinSize(Panels.LEFT + LEAST_COLUMN * labels.size(), LEAST_ROW * (next.outputCount() + 2));
        slice();
    }

    private NumberSlider createSlider(int column, String label) {
        Composite cell = Widgets.grid(row, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(cell);
        return new NumberSlider(
                cell,
                label,
                share -> {
                    move(column, profile.orElseThrow().extent(column).at(share));
                    sliders.get(column).showText(profile.orElseThrow().text(point, column));
                },
                typed -> profile.orElseThrow().valueOf(typed, column).ifPresent(value -> {
                    point = profile.orElseThrow().typed(point, column, value);
                    movedIn = profile.orElseThrow().shape();
                    sliders.get(column)
                            .showShare(profile.orElseThrow().extent(column).shareOf(value));
                    slice();
                }));
    }

    private void showValue(int column) {
        Profile known = profile.orElseThrow();
        sliders.get(column).show(known.extent(column).shareOf(known.value(point, column)), known.text(point, column));
    }

    private void move(int column, double value) {
        point = profile.orElseThrow().dragged(point, column, value);
        movedIn = profile.orElseThrow().shape();
        slice();
    }

    private void slice() {
        Profile known = profile.orElseThrow();
        double[] at = point;
        slicing.follow(() -> known.at(at), slices -> {
            if (profile.equals(Optional.of(known))) {
                chart.show(slices.panels());
                Widgets.retext(predictions, String.join(";  ", slices.predictions()));
                notice.show(
                        slices.supported()
                                ? Feedback.note(Messages.text("explore.legend"))
                                : Feedback.warning(Messages.text("explore.unsupported")));
            }
        });
    }
}
