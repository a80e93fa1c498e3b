package org.sonde.ui.internal.widgets;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.sonde.solver.Invocation;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.Logs;
import org.sonde.solver.wiring.Excerpt;
import org.sonde.ui.internal.messages.Messages;

/** The files of a run, one at a time, kept up to date while the solver writes them. */
public final class FolderViewer {
    private static final int PERIOD = 500;
    private static final int BYTES_SHOWN = 1 << 20;
    private static final int MOST_FILES = 300;
    private static final int DEEPEST = 4;

    private final Choice<String> files;
    private final TextPane pane;
    private final Notice notice;
    private final Background reading;
    private Optional<Path> folder = Optional.empty();
    private String chosen = Invocation.STANDARD_OUTPUT;
    private Listing listing = Listing.NONE;

    /** {@code stamp} changes when the chosen file does. */
    private record Listing(List<String> names, String name, String stamp, FileContent content) {
        static final Listing NONE = new Listing(List.of(), "", "", FileContent.NONE);
    }

    /** The list of files and the search field go in {@code tools}, and take three columns. */
    public FolderViewer(Composite parent, Composite tools) {
        Widgets.label(tools, Messages.text("widgets.file"));
        files = new Choice<>(tools, Messages.text("widgets.file"), FolderViewer::label, name -> {
            chosen = name;
            refresh();
        });
        pane = new TextPane(parent, tools, Messages.text("widgets.content"));
        notice = new Notice(parent, Messages.text("widgets.aboutFile"));
        reading = new Background(parent, Messages.text("widgets.readingSolverFiles"));
        UiThread.repeat(parent, PERIOD, () -> {
            if (parent.isVisible() && reading.isIdle()) {
                refresh();
            }
        });
        use(listing);
    }

    public void show(Optional<Path> next) {
        folder = next;
        refresh();
    }

    public StyledText text() {
        return pane.control();
    }

    /** The name, within the folder, of the file on show. */
    public String name() {
        return listing.name();
    }

    public Optional<Excerpt> excerpt() {
        return listing.content().excerpt();
    }

    private void refresh() {
        Optional<Path> where = folder;
        String name = chosen;
        Listing last = listing;
        reading.request(0, () -> where.map(known -> listing(known, name, last)).orElse(Listing.NONE), this::use);
    }

    private static Listing listing(Path folder, String wanted, Listing last) {
        String name = wanted.equals(Invocation.STANDARD_OUTPUT) ? Logs.latestOutput(folder) : wanted;
        File file = new File(folder.toFile(), name);
        String stamp = file + " " + file.length() + " " + file.lastModified();
        try (Stream<Path> tree = Files.walk(folder, DEEPEST)) {
            List<String> names = tree.filter(
                            path -> Files.isRegularFile(path) && !path.startsWith(folder.resolve(JobMarks.FOLDER)))
                    .limit(MOST_FILES)
                    .map(path -> folder.relativize(path).toString().replace(File.separatorChar, '/'))
                    .sorted(Comparator.comparing(FolderViewer::label))
                    .toList();
            return new Listing(
                    names,
                    name,
                    stamp,
                    stamp.equals(last.stamp())
                            ? last.content()
                            : FileContent.read(file.toPath(), label(name), BYTES_SHOWN));
        } catch (IOException | UncheckedIOException absentOrChanging) {
            return Listing.NONE;
        }
    }

    private void use(Listing next) {
        boolean changed = !next.stamp().equals(listing.stamp());
        listing = next;
        files.show(next.names(), next.name().isEmpty() ? chosen : next.name());
        files.control().setEnabled(!next.names().isEmpty());
        notice.show(next.content().remark());
        if (changed) {
            pane.show(next.content().text());
            text().setTopIndex(text().getLineCount() - 1);
        }
    }

    private static String label(String name) {
        String step = "$1";
        String stepOutput = Messages.text("widgets.standardOutput", step);
        String stepError = Messages.text("widgets.standardError", step);
        return switch (name) {
            case Invocation.STANDARD_OUTPUT -> Messages.text("widgets.standardOutput2");
            case Invocation.STANDARD_ERROR -> Messages.text("widgets.standardError2");
            default ->
                name.replaceFirst("^sonde\\.(.+)\\.stdout$", stepOutput)
                        .replaceFirst("^sonde\\.(.+)\\.stderr$", stepError);
        };
    }
}
