package org.sonde.ui.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;

/**
 * One of the studies that come with Sonde.
 *
 * @param about the comment at the head of its file
 */
public record Example(StudyText text, String name, String about) {
    /** The examples in this bundle, by name. */
    public static List<Example> all() {
        URL entry = FrameworkUtil.getBundle(Example.class).getEntry("examples");
        try (Stream<Path> files =
                Files.walk(new File(FileLocator.toFileURL(entry).getPath()).toPath())) {
            return files.filter(file -> file.toString().endsWith(".study.yaml"))
                    .map(Example::read)
                    .sorted(Comparator.comparing(Example::name))
                    .toList();
        } catch (IOException error) {
            Platform.getLog(Example.class).error(Messages.text("ui.sondeExamplesCannot"), error);
            return List.of();
        }
    }

    private static Example read(Path file) {
        StudyText text = StudyText.read(file);
        return new Example(
                text,
                text.word(Route.of("name")),
                text.text()
                        .lines()
                        .takeWhile(line -> line.startsWith("#"))
                        .map(line -> line.substring(1).strip())
                        .collect(Collectors.joining(" ")));
    }
}
