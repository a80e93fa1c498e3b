package org.sonde.report;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyParts;
import org.sonde.study.run.Snapshot;
import org.sonde.study.text.Route;
import org.sonde.study.text.YamlWriter;

/** What made the runs: the solver's command and files, and each change made during the study. */
record SolverSection(Snapshot snapshot, List<String> stale) {
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

    void addTo(Html html) {
        Study study = snapshot.study();
        html.element("h2", "Solver");
        if (!study.givenRuns().isEmpty()) {
            html.element(
                    "p",
                    "Results that were taken from the table "
                            + study.text()
                                    .get(Route.of("runs"))
                                    .map(YamlWriter::flow)
                                    .orElse("") + ": " + study.givenRuns().size() + ".");
        }
        if (study.hasSolver()) {
            settings(html, study);
            files(html);
        } else {
            html.element("p", "The study file has no solver.");
        }
        changes(html, study);
    }

    private void changes(Html html, Study study) {
        List<List<String>> rows = new ArrayList<>();
        snapshot.auditTrail()
                .events()
                .forEach(event -> rows.add(List.of(
                        event.time().map(MINUTE::format).orElse(""),
                        String.valueOf(study.givenRuns().size() + event.runs()),
                        event.what())));
        List<String> since = new ArrayList<>(stale);
        since.addAll(snapshot.changesSinceRun());
        if (!since.isEmpty()) {
            rows.add(
                    List.of("Since the last run", String.valueOf(snapshot.runs().size()), String.join(" ", since)));
        }
        html.element("h3", "Changes and checks during the study");
        if (rows.isEmpty()) {
            html.element("p", "The journal records none.");
        } else {
            html.table(List.of("Time (UTC)", "Runs before", "What happened"), rows, column -> column < 2);
        }
    }

    private void settings(Html html, Study study) {
        List<List<String>> rows = new ArrayList<>();
        if (study.text().get(StudyParts.SOLVER).orElseThrow() instanceof Node.Mapping keys) {
            keys.entries().forEach(entry -> rows.addAll(rows(entry)));
        }
        study.text().get(StudyParts.LAUNCHER).ifPresent(launcher -> rows.add(List.of("launcher", text(launcher))));
        html.lead("The study file gives these settings. "
                        + snapshot.solverFingerprint()
                                .map(digest ->
                                        "When the study was last run, the digest of the solver's settings and files was "
                                                + digest + ".")
                                .orElse(""))
                .table(List.of("Setting", "Value"), rows, column -> false);
    }

    /** A group of keys, such as the rules, gets a row for each key, and a list of groups for each item. */
    private static List<List<String>> rows(Entry<Node> entry) {
        if (entry.value() instanceof Node.Mapping group) {
            return group.entries().stream()
                    .map(each -> List.of(entry.key() + ": " + each.key(), text(each.value())))
                    .toList();
        }
        return entry.value() instanceof Node.Sequence list
                        && list.items().stream().allMatch(Node.Mapping.class::isInstance)
                ? list.items().stream()
                        .map(item -> List.of(entry.key(), text(item)))
                        .toList()
                : List.of(List.of(entry.key(), text(entry.value())));
    }

    private static String text(Node node) {
        return node instanceof Node.Scalar scalar ? scalar.text() : YamlWriter.flow(node);
    }

    private void files(Html html) {
        Map<String, String> recorded = snapshot.auditTrail().files();
        Map<String, String> files = recorded.isEmpty() ? snapshot.presentFiles() : recorded;
        if (!files.isEmpty()) {
            html.lead(
                            recorded.isEmpty()
                                    ? "The solver's files, as they are now:"
                                    : "The solver's files, as they were when the study was last run:")
                    .table(
                            List.of("File", "SHA-256 digest"),
                            files.entrySet().stream()
                                    .map(file -> List.of(file.getKey(), file.getValue()))
                                    .toList(),
                            column -> false);
        }
    }
}
