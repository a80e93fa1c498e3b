package org.sonde.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.sonde.design.Variables;
import org.sonde.design.engine.Result;
import org.sonde.gp.CannotFitException;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.BadInputException;
import org.sonde.options.ValueTypes;
import org.sonde.report.Report;
import org.sonde.report.ResultText;
import org.sonde.report.Sheet;
import org.sonde.report.StudyCharts;
import org.sonde.report.chart.Svg;
import org.sonde.report.export.ModelExport;
import org.sonde.report.export.Predictor;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.run.ByHand;
import org.sonde.study.run.Runner;
import org.sonde.study.run.Snapshot;
import org.sonde.study.text.Json;

/** Answers the requests of {@code sonde serve}. Clients depend on every key here. */
final class Server implements AutoCloseable {
    private static final int CHART_WIDTH = 560;
    private static final int CHART_HEIGHT = 300;

    private final Study study;
    private final Path folder;
    private final Console console;
    private final List<String> notes = new ArrayList<>();
    private final ByHand hand;

    /** What a request can ask for. */
    enum Command {
        DESCRIBE,
        ASK,
        NEXT,
        CHECK,
        TELL,
        RUN,
        VERIFY,
        RESULT,
        PREDICT,
        REPORT,
        EXPORT_MODEL,
        RELEASE
    }

    Server(Study study, Path folder, Console console) {
        this.study = study;
        this.folder = folder;
        this.console = console;
        hand = new ByHand(study, folder, notes::add);
        study.warnings().forEach(warning -> notes.add(warning.toString()));
    }

    /** A mistake in one request does not end the service. */
    Map<String, Object> reply(String line) {
        Map<String, Object> reply = Json.object("ok", true);
        try {
            reply.putAll(answer(Request.parse(line)));
        } catch (BadInputException mistake) {
            reply = Json.object("ok", false, "error", String.valueOf(mistake.getMessage()), "code", Sonde.BAD_INPUT);
        } catch (CannotFitException tooFew) {
            reply = Json.object(
                    "ok",
                    false,
                    "error",
                    StudyCommand.refusal(study.file(), tooFew).diagnostics().get(0),
                    "code",
                    Sonde.BAD_INPUT);
        } catch (CannotGoOnException | InterruptedException stop) {
            hand.close();
            reply = Json.object(
                    "ok",
                    false,
                    "error",
                    Objects.requireNonNullElse(stop.getMessage(), "Cancelled."),
                    "code",
                    Sonde.COULD_NOT_GO_ON);
        }
        reply.put("notes", List.copyOf(notes));
        notes.clear();
        return reply;
    }

    private Map<String, Object> answer(Request request) throws InterruptedException {
        return switch (request.get("command", ValueTypes.choice(Command.class))) {
            case DESCRIBE -> describe();
            case ASK -> table(AskCommand.sheet(study, hand.ask(request.count(1))));
            case NEXT -> table(AskCommand.sheet(study, hand.next()));
            case CHECK -> table(AskCommand.sheet(study, hand.check(request.count(Runner.USUAL_CHECK_RUNS))));
            case TELL ->
                Json.object(
                        "recorded",
                        hand.tell(request.results(study.columns())),
                        "progress",
                        hand.standing().map(Server::progress));
            case RUN -> withSolver(runner -> runner.run(Set.of()));
            case VERIFY -> withSolver(runner -> runner.verify(request.count(Runner.USUAL_CHECK_RUNS)));
            case RESULT -> result();
            case PREDICT -> predict(request);
            case REPORT -> report(request);
            case EXPORT_MODEL -> export(request);
            case RELEASE -> {
                hand.close();
                yield Map.of();
            }
        };
    }

    private Map<String, Object> describe() {
        Variables variables = study.variables();
        return Json.object(
                "name", study.name(),
                "inputs",
                        Lists.map(
                                variables.space().settable(),
                                input -> Json.object(
                                        "name",
                                        input.name(),
                                        "unit",
                                        input.unit(),
                                        "choices",
                                        input.choices(),
                                        "whole",
                                        input.choices().isEmpty()
                                                && (input.integer()
                                                        || input.kind().typedWhole()))),
                "outputs",
                        Lists.concat(
                                Lists.map(
                                        variables.outputs(),
                                        output -> Json.object("name", output.name(), "unit", output.unit())),
                                Lists.map(
                                        variables.curves(),
                                        curve -> Json.object(
                                                "name", curve.name(), "unit", curve.unit(), "along", curve.along()))));
    }

    private static Map<String, Object> table(Sheet sheet) {
        return Json.object(
                "columns",
                sheet.header(),
                "rows",
                StreamSupport.stream(sheet.rows().spliterator(), false).toList());
    }

    private static String progress(ByHand.Standing standing) {
        StringWriter line = new StringWriter();
        ProgressLine progress = new ProgressLine(
                new Console(new PrintWriter(line), new PrintWriter(line), false),
                standing.question().strategy());
        progress.turnsTo(standing.question());
        progress.advanced(standing.runs(), standing.latest());
        return line.toString().strip();
    }

    /** Work for the study's own solver. */
    private interface Work {
        Result on(Runner runner) throws InterruptedException;
    }

    private Map<String, Object> withSolver(Work work) throws InterruptedException {
        hand.close();
        ProgressLine progress = new ProgressLine(console, study.strategy());
        Runner runner = new Runner(study, Overrides.NONE, folder, progress);
        ShutdownGuard guard = ShutdownGuard.calling(runner::cancel, runner::terminate);
        try (guard;
                progress) {
            work.on(runner);
        }
        return Map.of();
    }

    private Map<String, Object> result() {
        List<Answered> answers = Answered.in(new Snapshot(study, folder));
        return Json.object(
                "result", study.answersAll() ? ResultJson.of(answers) : ResultJson.of(answers.get(0)),
                "text", String.join("\n\n", Lists.map(answers, each -> ResultText.of(each.study(), each.result()))),
                "charts",
                        answers.stream()
                                .map(Answered::result)
                                .filter(result -> !result.history().isEmpty())
                                .map(result -> Svg.of(
                                        StudyCharts.convergence(result.quantity(), result.history()),
                                        CHART_WIDTH,
                                        CHART_HEIGHT))
                                .toList());
    }

    private Map<String, Object> predict(Request request) {
        Points points = request.points(study.columns());
        Snapshot snapshot = new Snapshot(study, folder);
        notes.addAll(snapshot.staleness().changes());
        Predictor predictor = new Predictor(snapshot);
        return table(request.find("curve", ValueTypes.TEXT)
                .map(curve -> predictor.curve(curve, points, true, notes::add))
                .orElseGet(() -> predictor.numbers(points, true, notes::add)));
    }

    private Map<String, Object> report(Request request) {
        Path file = request.find("file", ValueTypes.FILE).orElseGet(() -> Report.defaultFile(study));
        Report.write(new Snapshot(study, folder), file);
        return Json.object("file", file);
    }

    private Map<String, Object> export(Request request) throws InterruptedException {
        Optional<Path> named = request.find("file", ValueTypes.FILE);
        ModelExport export = new ModelExport(
                ExportModelCommand.format(request.find("as", ValueTypes.TEXT), named),
                request.find("prefix", ValueTypes.TEXT).orElse(ModelExport.USUAL_PREFIX));
        Path file = named.orElseGet(() -> export.defaultFile(study.file()));
        export.write(new Snapshot(study, folder), file, notes::add);
        return Json.object("file", file);
    }

    @Override
    public void close() {
        hand.close();
    }
}
