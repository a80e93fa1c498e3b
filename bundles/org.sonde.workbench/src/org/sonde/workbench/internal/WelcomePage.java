package org.sonde.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.sonde.ui.internal.Example;
import org.sonde.ui.internal.preferences.RecentStudies;
import org.sonde.ui.internal.widgets.Widgets;

/** What the first screen shows. */
record WelcomePage(Commands commands) {
    private static final int MOST_RECENT = 3;
    private static final int GAP = 14;

    void create(Composite content) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
        banner(content);
        Composite body = Widgets.grid(content, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .margins(24, GAP)
                .spacing(24, GAP)
                .applyTo(body);
        start(section(body, Messages.text("product.start")));
        Composite recent = section(body, Messages.text("product.recentStudies2"));
        ((GridData) recent.getLayoutData()).horizontalSpan = 2;
        recent(recent);
        Composite examples = section(body, Messages.text("product.examplesAreReady"));
        ((GridData) examples.getLayoutData()).horizontalSpan = 3;
        Composite grid = Widgets.grid(examples, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(24, 8)
                .applyTo(grid);
        for (Example example : Example.all()) {
            entry(
                            grid,
                            example.name(),
                            example.about().replaceFirst("(?<=[.?]) .*", ""),
                            () -> commands.newStudy(Optional.of(example.name())))
                    .setToolTipText(Widgets.literal(example.about()));
        }
    }

    /** It is painted, since a theme would give labels its own colours. */
    private static void banner(Composite parent) {
        Canvas canvas = Widgets.wide(Widgets.named(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS), "Sonde"));
        ((GridData) canvas.getLayoutData()).heightHint = 96;
        Font title = FontDescriptor.createFrom(JFaceResources.getHeaderFont())
                .setHeight(24)
                .createFont(canvas.getDisplay());
        canvas.addListener(SWT.Dispose, event -> title.dispose());
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addListener(SWT.Paint, event -> {
            Rectangle area = canvas.getClientArea();
            GC gc = event.gc;
            gc.setAntialias(SWT.ON);
            gc.setBackground(Widgets.colour(0x0B3954));
            gc.fillRectangle(area);
            density(gc, area, -3.5, 0x0072B2);
            density(gc, area, 1.4, 0xD55E00);
            gc.setForeground(Widgets.colour(0xFFFFFF));
            gc.setFont(title);
            gc.drawString("Sonde", 24, 12, true);
            gc.setFont(JFaceResources.getDefaultFont());
            gc.drawString(Messages.text("product.failureProbabilityBest"), 24, 62, true);
        });
    }

    /** A normal density from some point on, at the right of the banner. */
    private static void density(GC gc, Rectangle area, double from, int colour) {
        var path = new org.eclipse.swt.graphics.Path(gc.getDevice());
        float centre = area.width - 110;
        path.moveTo(centre + 32 * (float) from, area.height);
        for (double z = from; z < 3.55; z += 0.05) {
            path.lineTo(centre + 32 * (float) z, area.height * (float) (1 - 0.85 * Math.exp(-z * z / 2)));
        }
        gc.setBackground(Widgets.colour(colour));
        gc.fillPath(path);
        path.dispose();
    }

    private void start(Composite section) {
        entry(
                section,
                Messages.text("product.wireMySolver"),
                Messages.text("product.youNeedDeck"),
                () -> commands.newStudy(Optional.empty()));
        entry(
                section,
                Messages.text("product.openStudy2"),
                Messages.text("product.alsoOneCommand"),
                commands::openStudy);
        entry(section, Messages.text("product.readManual"), Messages.text("product.fOpensPage"), commands::manual);
    }

    private void recent(Composite section) {
        List<Path> studies = RecentStudies.all();
        studies.stream()
                .limit(MOST_RECENT)
                .forEach(study -> entry(
                        section,
                        String.valueOf(study.getFileName()),
                        String.valueOf(study.getParent()),
                        () -> commands.open(study)));
        if (studies.isEmpty()) {
            Widgets.paragraph(section, Messages.text("product.studiesYouOpen"));
        }
    }

    private static Composite section(Composite parent, String title) {
        Composite section = Widgets.grid(parent, 1);
        Widgets.paragraph(section, title).setFont(JFaceResources.getBannerFont());
        Widgets.wide(new Label(section, SWT.SEPARATOR | SWT.HORIZONTAL));
        return section;
    }

    private static Control entry(Composite parent, String title, String about, Runnable action) {
        Composite entry = Widgets.grid(parent, 1);
        ((GridLayout) entry.getLayout()).verticalSpacing = 0;
        Link link = Widgets.named(new Link(entry, SWT.NONE), title);
        link.setText("<a>" + Widgets.literal(title) + "</a>");
        link.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        link.addListener(SWT.Selection, event -> action.run());
        return Widgets.paragraph(entry, about);
    }
}
