package org.sonde.study.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.ValueTypes;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.table.TablePreview;
import org.sonde.study.text.StudyText;

/** A table that a study names, also while the study is being written. */
public final class NamedTable {
    private NamedTable() {}

    /** {@code name} is that of the file, as the study has it. The data of an input need nothing else of the study. */
    public static TablePreview preview(StudyText text, String name) {
        List<Node> inputs = StudyParts.items(text, StudyParts.INPUTS);
        List<Node> fitted = Lists.at(
                Ranks.where(
                        inputs.size(),
                        j -> text.word(StudyParts.INPUTS.then(j).then("data")).equals(name)),
                inputs::get);
        Optional<Path> file = ValueTypes.FILE.parser().parse("file", new Node.Scalar(name, Place.of(text.file())));
        return TablePreview.of(file.orElse(text.file()), warnings -> {
            if (!fitted.isEmpty()) {
                VariablesSection.read(fitted, List.of(), warnings);
                return;
            }
            Study study =
                    StudyFile.read(text.without(StudyParts.SOLVER).without(StudyParts.LAUNCHER), Catalog.installed());
            study.warnings().forEach(warnings);
            study.each().forEach(question -> question.plan().goal().warnings().forEach(warnings));
        });
    }
}
