package org.sonde.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;
import org.sonde.options.text.AtomicFiles;
import org.sonde.report.chart.Svg;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.Study;
import org.sonde.study.journal.AuditTrail;
import org.sonde.study.run.Snapshot;

/** One HTML page for a reviewer. It has no script, and loads nothing. */
public final class Report {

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
        List<Snapshot> questions = snapshot.each();
        List<Review> reviews = Lists.map(questions, Review::of);
        try {
            if (Files.exists(file) && Files.isSameFile(file, snapshot.study().file())) {
                throw Place.NOWHERE.refuse(
                        "The report would replace the study file " + file + ".", "Give it another name.");
            }
            AtomicFiles.write(file, new Report(reviews.get(0)).page(questions, reviews));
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

    private String page(List<Snapshot> questions, List<Review> reviews) {
        Snapshot snapshot = questions.get(0);
        boolean several = reviews.size() > 1;
        html.element("title", study.name());
        if (several) {
            new Overview(reviews, LocalDate.now()).addTo(html);
        } else {
            new FirstPage(review, LocalDate.now()).addTo(html);
        }
        new InputsText(study)
                .addTo(
                        html,
                        Lists.map(reviews, Review::study),
                        new TraitsText(review).sentences(),
                        designPoint(reviews));
        for (int k = 0; k < reviews.size(); k++) {
            if (several) {
                html.element(
                        "h1 class=\"part\"",
                        "Question " + (k + 1) + ": "
                                + reviews.get(k).study().asked().name());
                new FirstPage(reviews.get(k), LocalDate.now()).body(html);
            }
            new AnswerSection(reviews.get(k)).addTo(html);
            new EvidenceSection(reviews.get(k), questions.get(k)).addTo(html);
        }
        if (several) {
            html.element("h1 class=\"part\"", "The solver and its runs");
        }
        new SolverSection(snapshot, new SigningText(study, review.result()).stale()).addTo(html);
        if (!review.models().isEmpty()) {
            new ModelText(review).addTo(html);
        }
        runs(snapshot);
        reproduction(snapshot.auditTrail());
        Glossary.addTo(html);
        return PageStyle.HEAD + html + "</html>\n";
    }

    /** That of the first question that is about failure. A best design has none. */
    private static Optional<double[]> designPoint(List<Review> reviews) {
        return reviews.stream()
                .filter(each ->
                        each.zone().filter(zone -> !zone.isInfeasibleRegion()).isPresent())
                .findFirst()
                .flatMap(Review::focus);
    }

    private void runs(Snapshot snapshot) {
        RunTable table = new RunTable(study.variables(), review.kept());
        List<String> header = table.header();
        html.element("h2", "Runs");
        if (review.runs().isEmpty()) {
            html.element("p", "No run has been made yet.");
        } else {
            RunCloud cloud = RunCloud.of(review);
            if (cloud.hasPairs() && cloud.size() > 1) {
                html.markup("<figure class=\"wide\">")
                        .markup(Svg.of(
                                cloud.matrix(Set.of()),
                                900,
                                120 + 110 * Math.min(6, cloud.labels().size() - 1)))
                        .element(
                                "figcaption",
                                "Each dot is a run, and a cross is one without a result. Of many inputs, those that matter most are shown.")
                        .markup("</figure>\n");
            }
            int columns = header.size() - (review.result().failed() > 0 ? 0 : 1);
            html.table(
                    header.subList(0, columns),
                    review.runs().stream()
                            .map(run -> IntStream.range(0, columns)
                                    .mapToObj(column -> table.text(run, column)
                                            + (column != 1
                                                    ? ""
                                                    : run.isInCheck()
                                                            ? ", check"
                                                            : snapshot.chooser(run)
                                                                    .map(name -> ", " + name)
                                                                    .orElse("")))
                                    .toList())
                            .toList(),
                    table::isNumeric);
        }
    }

    private void reproduction(AuditTrail auditTrail) {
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
                                + (auditTrail.events().isEmpty()
                                        ? ""
                                        : " That holds up to the first of the changes and checks that are listed under Solver."))
                .element(
                        "pre",
                        "sonde run " + (name.matches("[\\w.-]+") ? name : "'" + name.replace("'", "'\\''") + "'")
                                + " --seed " + study.seed()
                                + (study.hasQuestions()
                                                ? study.budget()
                                                : Optional.of(study.strategy().budget()))
                                        .map(budget -> " --budget " + budget)
                                        .orElse(""))
                .element("pre", study.text().text());
    }
}
