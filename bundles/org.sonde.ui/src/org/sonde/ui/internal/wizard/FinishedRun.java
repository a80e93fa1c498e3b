package org.sonde.ui.internal.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.options.BadInputException;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.journal.JournalContents;

/** A run of a saved study that has a result, and still has its folder. */
record FinishedRun(int number, Path folder, Map<String, Double> inputs) {
    private static final int MOST = 200;

    /** The latest first. None if the study cannot be read with its runs. Not for the UI thread. */
    static List<FinishedRun> of(Path file) {
        try {
            Study study = StudyFile.read(file, Catalog.installed());
            List<String> names = study.variables().space().names();
            return JournalContents.read(study.defaultFolder()).pastRuns(study).stream()
                    .filter(past -> past.run().isDone())
                    .sorted(Comparator.comparingInt(past -> -past.run().number()))
                    .flatMap(past -> past.folder().filter(Files::isDirectory).stream()
                            .map(folder -> new FinishedRun(
                                    past.run().number(),
                                    folder,
                                    IntStream.range(0, names.size())
                                            .boxed()
                                            .collect(Collectors.toMap(
                                                    names::get, j -> past.run().inputs()[j])))))
                    .limit(MOST)
                    .toList();
        } catch (BadInputException | CannotGoOnException unreadable) {
            return List.of();
        }
    }
}
