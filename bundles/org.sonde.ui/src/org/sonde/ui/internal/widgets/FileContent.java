package org.sonde.ui.internal.widgets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.sonde.options.FileErrors;
import org.sonde.solver.wiring.Excerpt;
import org.sonde.ui.internal.messages.Messages;

/**
 * What a window can show of a file.
 *
 * @param excerpt empty if nothing can be shown
 * @param remark why not, or what was left out
 */
public record FileContent(Optional<Excerpt> excerpt, Feedback remark) {
    public static final FileContent NONE = new FileContent(Optional.empty(), Feedback.NONE);

    /** Laying out a longer line would block the UI thread. */
    private static final int LONGEST_LINE = 20_000;

    /** Reads a file, or its last {@code most} bytes. Not for the UI thread. */
    public static FileContent read(Path file, String name, int most) {
        if (!Files.isRegularFile(file)) {
            return refused(name
                    + (Files.exists(file) ? Messages.text("widgets.notFile") : Messages.text("widgets.doesNotExist")));
        }
        try {
            Excerpt excerpt = Excerpt.read(file, most);
            if (excerpt.binary()) {
                return refused(Messages.text("widgets.binaryFileSonde", name, excerpt.sizeInWords()));
            }
            if (excerpt.text().lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
                return refused(Messages.text("widgets.hasLineToo", name));
            }
            return new FileContent(
                    Optional.of(excerpt),
                    excerpt.size() == 0
                            ? Feedback.note(Messages.text("widgets.empty", name))
                            : excerpt.whole()
                                    ? Feedback.NONE
                                    : Feedback.warning(
                                            Messages.text("widgets.soOnlyEnd", name, excerpt.sizeInWords())));
        } catch (IOException error) {
            return refused(Messages.text("widgets.cannotRead", name, FileErrors.reason(error)));
        }
    }

    public static FileContent refused(String why) {
        return new FileContent(Optional.empty(), Feedback.warning(why));
    }

    public String text() {
        return excerpt.map(Excerpt::text).orElse("");
    }
}
