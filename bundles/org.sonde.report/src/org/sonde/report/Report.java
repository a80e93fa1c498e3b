package org.sonde.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.sonde.design.goal.Detail;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;

/** One HTML page for a reviewer. It has no script, and loads nothing. */
public final class Report {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 15px/1.5 Helvetica, Arial, sans-serif; color: #222; background: #fff; max-width: 1080px; margin: 2em auto; padding: 0 1em }
            h2 { margin-top: 1.6em; border-bottom: 1px solid #ccc }
            .answer, .warning { padding: .6em 1em; margin: .6em 0; border-left: 5px solid #0072b2; background: #eef6fb }
            .answer p { margin: .2em 0 }
            .answer p:first-child { font-size: 1.5em; font-weight: bold }
            .warning { border-color: #d55e00; background: #fdf1e7 }
            .figures { display: flex; flex-wrap: wrap; gap: 1.5em 2em }
            figure { margin: 0; width: 520px; max-width: 100%; break-inside: avoid }
            svg { max-width: 100%; height: auto }
            .dot { display: none; margin: .3em 0; padding: .3em .6em; background: #eef6fb; scroll-margin-top: 26em }
            .dot:target { display: block }
            figcaption { color: #555; font-size: .9em }
            .scroll, pre { overflow-x: auto }
            table { border-collapse: collapse; margin: .6em 0 }
            th, td { text-align: left; padding: .15em .7em; border-bottom: 1px solid #e4e4e4 }
            .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
            pre { background: #f6f6f6; padding: .8em; white-space: pre-wrap }
            </style>
            """;

    private final Review review;
    private final Study study;
    private final Html html = new Html();

    private Report(Review review) {
        this.review = review;
        study = review.study();
    }

    /** Where the report goes unless the user says otherwise: {@code NAME.report.html} beside the study file. */
    public static Path defaultFile(Study study) {
        return study.sibling(".report.html");
    }

    /** Writes the report of a study as it stands. */
    public static void write(Snapshot snapshot, Path file) {
        Review review = Review.of(snapshot);
        try {
            if (Files.exists(file) && Files.isSameFile(file, review.study().file())) {
                throw Place.NOWHERE.refuse(
                        "The report would replace the study file " + file + ".", "Give it another name.");
            }
            Files.writeString(file, new Report(review).page(snapshot.solverFingerprint()));
        } catch (IOException error) {
            throw new CannotGoOnException(
                    "Cannot write the report to " + file + ": "
                            + (error instanceof NoSuchFileException
                                    ? "there is no such folder"
                                    : FileErrors.reason(error))
                            + ".",
                    "Choose another place.");
        }
    }

    private String page(Optional<String> solverFingerprint) {
        html.markup(HEAD)
                .element("title", study.name())
                .element("h1", study.name())
                .markup("<div class=\"answer\">");
        ResultText.answer(study, review.result()).forEach(line -> html.element("p", line));
        html.markup("</div>\n");
        review.result().warnings().forEach(warning -> html.element("p class=\"warning\"", "Warning: " + warning));
        // Where the answer is a design, the reader wants it before anything else.
        if (review.focus().isPresent()) {
            details();
        }
        if (!review.models().isEmpty()) {
            charts();
        }
        if (review.focus().isEmpty()) {
            details();
        }
        new InputsText(study).addTo(html);
        if (!review.models().isEmpty()) {
            new ModelText(review).addTo(html);
        }
        runs();
        reproduction(solverFingerprint);
        return html.markup("</html>\n").toString();
    }

    private void details() {
        for (Detail detail : review.result().details()) {
            DetailText text = DetailText.of(detail);
            html.element("h2", detail.title())
                    .element("p", detail.note())
                    .table(text.header(), text.rows(), text.numeric());
        }
    }

    private void charts() {
        html.element("h2", "Charts").markup("<div class=\"figures\">");
        if (!review.result().history().isEmpty()) {
            html.figure(
                    StudyCharts.convergence(
                            review.result().quantity(), review.result().history()),
                    "The answer after each run. The interval covers the errors of the model and of sampling, and not those of the laws or the solver.");
        }
        review.plots().forEach(plot -> html.figure(PlotChart.of(plot), plot.note()));
        review.mainOutputs().stream()
                .filter(output -> !review.models().get(output).isKnown())
                .forEach(
                        output -> html.figure(
                                StudyCharts.leaveOneOut(review, output),
                                "A check of the model: each run is left out in turn. Dots near the line mean that it predicts well."));
        Slice slice = Slice.suggested(review);
        if (slice.quantity() == Slice.Quantity.SET) {
            html.figure(
                    slice.chart(review),
                    "The set's Vorob'ev expectation. A point is uncertain while its probability of being in the set is between 2.5% and 97.5%.");
            slice = new Slice(slice.output(), slice.inputs(), Slice.Quantity.FAILURE, true);
        }
        html.figure(
                slice.chart(review),
                "The model over the inputs that matter most."
                        + review.zone()
                                .map(
                                        zone -> zone.isInfeasibleRegion()
                                                ? " Designs that are predicted to be not feasible are grey."
                                                : " Runs gather where the inputs are likely and the limit state is still uncertain.")
                                .orElse(""));
        html.figure(
                new Slice(slice.output(), slice.inputs().subList(0, 1), Slice.Quantity.MEAN, true).chart(review),
                "The prediction along the input that matters most. Runs lie off the curve where their other inputs differ.");
        html.markup("</div>\n");
    }

    private void runs() {
        RunTable table = new RunTable(study.variables(), review.kept());
        List<String> header = table.header();
        html.element("h2", "Runs");
        if (review.runs().isEmpty()) {
            html.element("p", "No run has been made yet.");
        } else {
            int columns = header.size() - (review.result().failed() > 0 ? 0 : 1);
            html.table(
                    header.subList(0, columns),
                    review.runs().stream()
                            .map(run -> IntStream.range(0, columns)
                                    .mapToObj(column -> table.text(run, column))
                                    .toList())
                            .toList(),
                    table::isNumeric);
        }
    }

    private void reproduction(Optional<String> solverFingerprint) {
        String version = Optional.ofNullable(FrameworkUtil.getBundle(Report.class))
                .map(Bundle::getVersion)
                .map(known -> " " + known)
                .orElse("");
        String name = String.valueOf(study.file().getFileName());
        html.element("h2", "To reproduce")
                .element(
                        "p",
                        "This report was made by Sonde" + version + " on Java " + Runtime.version()
                                + ". With the study file below, the files that it names,"
                                + " the same solver and one run at a time, this command gives the same runs."
                                + solverFingerprint
                                        .map(digest ->
                                                " The journal records the solver's wiring and files as " + digest + ".")
                                        .orElse(""))
                .element(
                        "pre",
                        "sonde run " + (name.matches("[\\w.-]+") ? name : "'" + name.replace("'", "'\\''") + "'")
                                + " --seed " + study.seed() + " --budget "
                                + study.strategy().budget())
                .element("pre", study.text().text());
    }
}
