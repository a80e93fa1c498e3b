package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sonde.design.InputSpace;
import org.sonde.design.Variables;
import org.sonde.design.engine.Step;
import org.sonde.design.fit.Trust;
import org.sonde.gp.OutputModel;
import org.sonde.gp.OutputPrediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.Place;
import org.sonde.report.Sheet;
import org.sonde.report.export.Predictor;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.run.Snapshot;
import org.sonde.study.table.Table;

/** Exports a study's model, and compares what each form predicts with {@code sonde predict}. */
record Exports(Workspace workspace, Path study) {
    static final Path SCRIPTS = Workspace.ROOT.resolve("bundles/org.sonde.cli.tests/fixtures/handover");

    /**
     * For each form, its greatest difference as a share of an output's spread. The forms are Python, C and maybe an
     * FMU.
     */
    JsonNode differences(boolean withFmu) throws IOException, InterruptedException {
        Workspace.require("cc");
        Workspace.requireModule(withFmu ? "fmpy" : "numpy");
        Variables variables = StudyFile.read(study, Catalog.installed()).variables();
        InputSpace space = variables.space();
        List<double[]> points = Lists.concat(
                space.draw(100, new Seed(5).stream()).rows(),
                space.allowedPoints(60, new Seed(6).stream()).rows(),
                List.of(space.snapped(Rows.of(space.inputs(), input -> 3 * input.spread(1) - 2 * input.spread(0)))));
        StringWriter table = new StringWriter();
        Sheet.of(space, Points.of(space.dimension(), points), Map.of()).print(new PrintWriter(table), false);
        Path file = workspace.write("points.csv", table.toString());
        if (!variables.outputs().isEmpty()) {
            workspace.write(
                    "numbers.json",
                    sonde("predict", study, file, "--domain", "--json")
                            .succeeded()
                            .out());
        }
        for (int k = 0; k < variables.curves().size(); k++) {
            workspace.write(
                    "curve-" + k + ".json",
                    sonde(
                                    "predict",
                                    study,
                                    file,
                                    "--curve",
                                    variables.curveNames().get(k),
                                    "--domain",
                                    "--json")
                            .succeeded()
                            .out());
        }
        for (String name : withFmu ? List.of("model.py", "model.c", "model.fmu") : List.of("model.py", "model.c")) {
            sonde("export-model", study, "-o", workspace.folder().resolve(name), "--prefix", "my")
                    .succeeded();
        }
        workspace
                .execute(
                        "cc",
                        "-std=c99",
                        "-Wall",
                        "-Wextra",
                        "-pedantic",
                        "-Werror",
                        "-O2",
                        "-shared",
                        "-fPIC",
                        "-o",
                        "libmodel.so",
                        "model.c",
                        "-lm")
                .succeeded();
        return workspace.execute("python3", SCRIPTS.resolve("compare.py")).json();
    }

    /** The terms that all of them compute must also give what the study's own models do. */
    private void assertTermsAreTheModels(Path points) {
        Study read = StudyFile.read(study, Catalog.installed());
        Snapshot snapshot = new Snapshot(read, read.defaultFolder());
        Points at = read.columns()
                .points(Table.read(points, Place.NOWHERE, read.columns().ofPoints()));
        List<List<Object>> rows = new ArrayList<>();
        new Predictor(snapshot).numbers(at, false, warning -> {}).rows().forEach(rows::add);
        for (int k = 0; k < read.variables().outputs().size(); k++) {
            OutputModel model = snapshot.models().model(k);
            OutputPrediction own = model.predict(at);
            double factor = read.givenRuns().isEmpty()
                    ? Trust.of(snapshot.steps().stream().map(Step::residuals)).inflationAnywhere(k)
                    : 1;
            double allowed = 1e-6 * model.observations().spread();
            int column = read.variables().space().settable().size() + 2 * k;
            for (int i = 0; i < at.size() - 1; i++) {
                assertEquals(own.median(i), (Double) rows.get(i).get(column), allowed);
                assertEquals(
                        (own.quantile(i, factor) - own.quantile(i, -factor)) / 2,
                        (Double) rows.get(i).get(column + 1),
                        allowed);
            }
        }
    }

    void assertAgree(boolean withFmu) throws IOException, InterruptedException {
        JsonNode found = differences(withFmu);
        assertTermsAreTheModels(workspace.folder().resolve("points.csv"));
        assertEquals(withFmu ? 3 : 2, found.size());
        found.forEach(difference -> assertTrue(difference.asDouble(1) < 1e-8, found.toString()));
    }
}
