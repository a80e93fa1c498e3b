package org.sonde.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sonde.design.InputSpace;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Verification;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Verified;

/** The page that a reviewer signs. It can be read without the rest. */
record FirstPage(Review review, LocalDate date) {
    /** The keys of the tables that are a part of the answer itself. */
    private static final Set<String> TABLES = Set.of("constraints", "parameters", "errors");

    /** A longer table is left to the later pages. */
    private static final int MOST_ROWS = 6;

    /** So many lines fit on A4 in the usual print. */
    private static final double LINES = 45;

    private static final double SMALLEST_PRINT = 0.75;

    /** A long page is printed smaller, so that the signatures stay on it. */
    void addTo(Html html) {
        Html page = new Html();
        write(page);
        // Smaller print makes the lines lower, and also fewer.
        double fit = Math.max(SMALLEST_PRINT, Math.min(1, Math.pow(LINES / page.lines(), 0.85)));
        html.markup("<section class=\"first\" style=\"--fit: " + Decimals.atMost(fit, 2) + "\">")
                .markup(page.toString())
                .markup("</section>\n");
    }

    private void write(Html html) {
        opening(html);
        body(html);
        signatures(html);
    }

    void opening(Html html) {
        Study study = review.study();
        html.element("h1", study.name());
        List<String> stale = new SigningText(study, review.result()).stale();
        if (!stale.isEmpty()) {
            html.element("p class=\"verdict doubted\"", "Do not sign this report. " + String.join(" ", stale));
        }
        study.description().ifPresent(text -> html.element("p class=\"description\"", text));
    }

    /** What is particular to one question. */
    void body(Html html) {
        question(html);
        answer(html);
        check(html);
        html.element("h2", "Warnings");
        review.result().warnings().forEach(warning -> html.element("p class=\"warning\"", "Warning: " + warning));
        if (review.result().warnings().isEmpty()) {
            html.element("p", "None.");
        }
    }

    void signatures(Html html) {
        Study study = review.study();

        html.element("h2", "Signatures")
                .lead("Report of " + date + ", on the study " + study.file().getFileName() + ".")
                .markup("<div class=\"signatures\">")
                .table(
                        List.of("", "Name", "Date", "Signature"),
                        List.of(List.of("Author", study.author().orElse(""), "", ""), List.of("Reviewer", "", "", "")),
                        column -> false)
                .markup("</div>\n");
        Optional.of(Glossary.inBrief(html))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> html.element("p class=\"small\"", text));
    }

    private void question(Html html) {
        InputSpace space = review.study().variables().space();
        html.element("h2", "Question");
        Goal goal = review.study().plan().goal();
        goal.statement().forEach(sentence -> html.element("p", sentence));
        goal.acceptance()
                .ifPresent(accepted -> html.element(
                        "p", "The greatest probability that is acceptable is " + accepted.describe() + "."));
        space.conditions()
                .forEach(condition -> html.element("p", "Condition on the inputs: " + condition.text() + "."));
        html.element("p", new InputsText(review.study()).summary());
        new TraitsText(review)
                .sentences().stream()
                        .filter(sentence -> sentence.startsWith(TraitsText.CLAIM))
                        .forEach(sentence -> html.element("p", sentence));
    }

    private void answer(Html html) {
        Result result = review.result();
        html.element("h2", "Answer").markup("<div class=\"answer\">");
        ResultText.headline(review.study(), result).forEach(line -> html.element("p", line));
        html.markup("</div>\n");
        SigningText signing = new SigningText(review.study(), result);
        signing.verdict()
                .ifPresent(verdict ->
                        html.element("p class=\"verdict" + (signing.isMet() ? "" : " doubted") + "\"", verdict));
        DetailText.shown(review.study(), result).stream()
                .filter(detail -> TABLES.contains(detail.key()) && detail.rows().size() <= MOST_ROWS)
                .map(detail -> DetailText.of(new Detail(detail.key(), "", "", detail.columns(), detail.rows(), false)))
                .forEach(text -> html.table(text.header(), text.rows(), text.numeric()));
        html.element(
                "p class=\"small\"",
                "The answer comes from a model that was fitted to the solver's runs. Its interval allows for the error of that model."
                        + " It does not cover errors in the solver, or in what is assumed about the inputs.");
    }

    private void check(Html html) {
        html.element("h2", "Check by fresh runs");
        Optional<Verification> found = Verified.in(review.result()).map(Verified::verification);
        if (found.isEmpty()) {
            html.element(
                    "p",
                    new SigningText(review.study(), review.result()).stale().isEmpty()
                            ? "This answer has not been checked. The command sonde verify, or Verify in the workbench, makes a check."
                            : "No check holds for the solver as it is now.");
            return;
        }
        List<String> sentences = new SigningText(review.study(), review.result()).check();
        html.element("p class=\"verdict" + (found.get().agrees() ? "" : " doubted") + "\"", sentences.get(0))
                .element("p", String.join(" ", sentences.subList(1, sentences.size())))
                .element("p class=\"small\"", String.join(" ", found.get().notes()));
    }
}
