package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Limit;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.rare.ImportanceSampler;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;
import org.sonde.options.Node;
import org.sonde.options.expression.Expression;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;

/** Several questions from one set of runs, fragility curves, and what-ifs. */
class QuestionsBenchmark extends InWorkspace {
    private static final List<String> QUESTIONS = List.of("lightest", "risk", "fragility", "factors", "model");

    /** By brute force on {@link Cantilever}'s formulas. */
    private static final double LEAST_MASS = 12.108;

    @Test
    void aReviewTakesHalfTheRunsOfSeparateStudies() throws IOException {
        assumeTrue(Trials.wanted("review"));
        Workspace.require("ccx");
        for (List<Number> found : new Trials(
                        workspace, "questions-review", "together,apart,mass,index,probability,held,q2")
                .run("review", 3, QuestionsBenchmark::review, cells -> cells)) {
            Trials.print(
                    "review | %d runs together | %d apart | errors: mass %.2f%%, index %.3f, probability %.1f%% | %d of 10 intervals hold | Q² %.4f",
                    found.toArray());
            assertTrue(2 * found.get(0).intValue() <= found.get(1).intValue(), "runs");
            assertTrue(
                    found.get(2).doubleValue() < 0.5
                            && found.get(3).doubleValue() < 0.05
                            && found.get(4).doubleValue() < 5,
                    "errors");
            assertTrue(found.get(6).doubleValue() > 0.99, "the surrogate");
        }
    }

    private static List<Number> review(Workspace folder, int seed) throws IOException {
        String text = folder.example("review");
        JsonNode all = Answer.of(folder, text, "--seed", seed).json();
        JsonNode design = all.at("/questions/lightest/best/inputs");
        Cantilever beam = new Cantilever(
                design.get("width").asDouble(), design.get("height").asDouble());
        Map<Double, Answer> probabilities = new HashMap<>();
        probabilities.put(beam.probability(true, true, Double.NaN), new Answer(all.at("/questions/risk")));
        probabilities.put(beam.probability(true, false, Double.NaN), new Answer(all.at("/questions/factors")));
        for (JsonNode row : all.at("/questions/fragility/details/sweep")) {
            probabilities.put(beam.probability(true, false, row.get("value").asDouble()), asAnswer(row));
        }
        double index = Math.max(
                Math.abs(Normal.quantile(beam.probability(true, false, Double.NaN)) + 3.8),
                Math.abs(Normal.quantile(beam.probability(false, true, Double.NaN)) + 3.5));
        int apart = 0;
        for (String name : QUESTIONS) {
            apart += Answer.of(
                            folder,
                            alone(text, name, design),
                            "--seed",
                            seed,
                            "--dir",
                            folder.folder().resolve(name))
                    .runs();
        }
        return List.of(
                all.get("runs").asInt(),
                apart,
                100 * Math.abs(all.at("/questions/lightest/estimate").asDouble() / LEAST_MASS - 1),
                index,
                100
                        * probabilities.entrySet().stream()
                                .mapToDouble(each -> Math.abs(each.getValue().estimate() / each.getKey() - 1))
                                .max()
                                .orElseThrow(),
                probabilities.entrySet().stream()
                        .filter(each -> each.getValue().covers(each.getKey()))
                        .count(),
                predictivity(folder, text));
    }

    /** A study of one question. Where it starts from the design, that is typed into the inputs. */
    private static String alone(String text, String name, JsonNode design) {
        StudyText study = new StudyText(Path.of("review"), text);
        Route question = StudyParts.QUESTIONS.then(name);
        for (int j = 0; j < 2 && study.get(question.then("at")).isPresent(); j++) {
            String input = List.of("width", "height").get(j);
            study = study.with(
                    StudyParts.INPUTS.then(j),
                    Node.of(Map.of(
                            "name",
                            input,
                            "law",
                            "normal",
                            "mean",
                            design.get(input).asDouble(),
                            "sd",
                            0.2)));
        }
        Node goal = study.without(question.then("at")).get(question).orElseThrow();
        return study.without(StudyParts.QUESTIONS).with(StudyParts.GOAL, goal).text();
    }

    /** The Q² of the deflection, at points that no run has. */
    private static double predictivity(Workspace folder, String text) throws IOException {
        Path study = folder.study(text);
        InputSpace space =
                StudyFile.read(study, Catalog.installed()).variables().space();
        Points points = space.draw(256, new Seed(1).stream());
        double[] predicted = Workspace.sonde(
                        "predict",
                        study,
                        folder.table("points.csv", String.join(",", space.names()), points),
                        "--question",
                        "model")
                .numbers("deflection_mean");
        double[] truth = Rows.of(points.rows(), Cantilever::deflection);
        return 1 - Rows.squaredDistance(predicted, truth) / Moments.squares(truth);
    }

    private static Answer asAnswer(JsonNode row) {
        return new Answer(Workspace.JSON.valueToTree(
                Map.of("estimate", row.get("estimate"), "interval", List.of(row.get("low"), row.get("high")))));
    }

    /**
     * The example's beam at one design. The formulas are fitted to CalculiX's results near the lightest design, and are
     * within 0.03% there.
     */
    private record Cantilever(double width, double height) {
        static double deflection(double[] x) {
            double down = x[2] * (3.95627e9 - 3.229e5 * x[0] + 4.417e5 * x[1]) / (x[0] * Math.pow(x[1], 3));
            double aside = x[3] * (3.93518e9 + 1.2563e6 * x[0] - 6.254e5 * x[1]) / (x[1] * Math.pow(x[0], 3));
            return Math.hypot(down, aside) / x[4];
        }

        /** By importance sampling from widened normal scores. The load is held, unless it is NaN. */
        double probability(boolean yields, boolean bends, double load) {
            List<Law> laws = List.of(
                    Laws.normal(width, 0.2),
                    Laws.normal(height, 0.2),
                    Laws.gumbel(1500, 200),
                    Laws.normal(700, 100),
                    Laws.lognormal(210000, 8000));
            Law strength = Laws.lognormal(300, 20);
            double widening = 1.6;
            return new Sobol(1 << 20, laws.size())
                    .normal(new Seed(1).stream()).rows().stream()
                            .mapToDouble(scores -> {
                                double[] x = Rows.of(
                                        scores.length,
                                        j -> j == 2 && load > 0
                                                ? load
                                                : laws.get(j).fromNormalScore(widening * scores[j]));
                                double stress =
                                        0.9985 * (5439.7 * x[2] / x[1] + 5442 * Math.abs(x[3]) / x[0]) / (x[0] * x[1]);
                                return (bends && deflection(x) > 18 ? 1 : yields ? strength.cdf(stress) : 0)
                                        * Math.pow(widening, scores.length)
                                        * Math.exp(0.5 * Rows.dot(scores, scores) * (1 - widening * widening));
                            })
                            .average()
                            .orElseThrow();
        }
    }

    @Test
    void aFragilityCurveCostsLittleMoreThanItsHardestPoint() throws IOException {
        Trials trials = new Trials(workspace, "questions-fragility", "runs,hardest,error,held");
        List<Executable> targets = new ArrayList<>();
        for (JsonNode problem : Workspace.reference("fragility-problems.json", "problems")
                .filter(each -> Trials.wanted(each.get("id").asText()))
                .toList()) {
            List<double[]> found = trials.run(
                    problem.get("id").asText(), 3, (folder, seed) -> curve(folder, problem, seed), Rows::boxed);
            double[] medians = Rows.of(2, k -> Trials.percentile(found.stream().mapToDouble(each -> each[k]), 0.5));
            double error = Rows.max(Rows.of(found, each -> each[2]));
            Trials.print(
                    "%s | median runs %.0f | of the hardest point %.0f | largest error %.1f%% | %.0f of %d intervals hold",
                    problem.get("id").asText(),
                    medians[0],
                    medians[1],
                    100 * error,
                    Rows.sum(Rows.of(found, each -> each[3])),
                    8 * found.size());
            targets.add(() -> assertTrue(
                    error <= 0.1 && medians[0] <= 1.5 * medians[1],
                    problem.get("id").asText()));
        }
        assertAll(targets);
    }

    /** Alone, a point has the input as a constant. The hardest is taken from the two ends and the middle. */
    private static double[] curve(Workspace folder, JsonNode problem, int seed) {
        String study = new Problem(
                        "", problem.get("g").asText(), problem.get("inputs"), "below: 0", Optional.empty(), 0)
                .study(200);
        Answer curve = Answer.of(
                folder,
                study.replace("below: 0", "below: 0, over: {x1: " + problem.get("values") + "}"),
                "--seed",
                seed);
        int hardest = IntStream.of(0, 3, 7)
                .map(k -> Answer.of(
                                folder,
                                study.replaceFirst(
                                        "name: x1, [^}]*",
                                        "name: x1, value: "
                                                + problem.get("values").get(k)),
                                "--seed",
                                seed,
                                "--dir",
                                folder.folder().resolve("point" + k))
                        .runs())
                .max()
                .orElseThrow();
        double[] found = {curve.runs(), hardest, 0, 0};
        for (int k = 0; k < problem.get("values").size(); k++) {
            Answer point = asAnswer(curve.json().at("/details/sweep/" + k));
            double truth = problem.get("references").get(k).asDouble();
            found[2] = Math.max(found[2], Math.abs(point.estimate() / truth - 1));
            found[3] += point.covers(truth) ? 1 : 0;
        }
        return found;
    }

    /** Ten problems, each with ten changes of a mean by up to one standard deviation. */
    @Test
    void theIntervalOfAWhatIfHoldsTheTruth() throws IOException {
        assumeTrue(Trials.wanted("what-if"));
        List<double[]> all = new ArrayList<>();
        Trials trials = new Trials(workspace, "questions-what-if", "results");
        for (String id : List.of(
                "four-branch-k7",
                "axial-beam",
                "RP8",
                "RP22",
                "RP24",
                "RP28",
                "RP31",
                "RP53",
                "oscillator",
                "worst-member")) {
            trials.run(
                            id,
                            1,
                            (folder, seed) -> whatIfs(folder, Problem.named(id), seed),
                            found -> Lists.map(found, each -> each[0]))
                    .forEach(all::addAll);
        }
        double held = Rows.sum(Rows.of(all, each -> each[0]));
        double slowest = Rows.max(Rows.of(all, each -> each[3]));
        Trials.print(
                "what-if | %.0f of %d intervals hold | median error %.1f%% | %.0f need runs | slowest %.1f s",
                held,
                all.size(),
                100 * Trials.percentile(all.stream().mapToDouble(each -> each[1]), 0.5),
                Rows.sum(Rows.of(all, each -> each[2])),
                slowest);
        assertTrue(held >= 0.9 * all.size() && slowest < 5);
    }

    private static List<double[]> whatIfs(Workspace folder, Problem problem, int seed) throws IOException {
        Answer.of(folder, problem.study(120), "--seed", seed);
        Path file = folder.study(problem.study(120));
        RandomStream random = new Seed(seed).derive(problem.id()).stream();
        int[] movable = Ranks.where(
                problem.inputs().size(), j -> problem.inputs().get(j).has("mean"));
        List<double[]> found = new ArrayList<>();
        for (int k = 0; k < 10; k++) {
            int j = movable[random.below(movable.length)];
            Law law = StudyFile.read(file, Catalog.installed())
                    .variables()
                    .space()
                    .inputs()
                    .get(j)
                    .lawOrUniform();
            double mean = law.mean() + (2 * random.uniform() - 1) * law.sd();
            long start = System.nanoTime();
            Answer answer =
                    new Answer(Workspace.sonde("what-if", file, "--json", "--set", "x" + (j + 1) + ".mean=" + mean)
                            .json());
            double seconds = (System.nanoTime() - start) / 1e9;
            double truth =
                    truth(StudyText.read(file).with(StudyParts.INPUTS.then(j).then("mean"), Node.of(mean)), problem);
            found.add(new double[] {
                answer.covers(truth) ? 1 : 0,
                Math.abs(answer.estimate() / truth - 1),
                answer.json().get("needs-runs").asBoolean() ? 1 : 0,
                seconds
            });
        }
        return found;
    }

    /** By importance sampling on the formula itself, to 0.1%. */
    private static double truth(StudyText text, Problem problem) {
        InputSpace space = StudyFile.read(text, Catalog.installed()).variables().space();
        Expression formula = assertDoesNotThrow(() -> Expression.parse(problem.formula(), space.names()));
        String[] sides = problem.limit().split(": ");
        Limit limit = new Limit(Double.parseDouble(sides[1]), sides[0].equals("above"));
        Function<Points, double[]> excess =
                points -> Rows.of(points.rows(), point -> limit.excess(formula.evaluate(point)));
        double sd = Moments.deviation(excess.apply(space.draw(1024, new Seed(1).stream())));
        DoubleFunction<Function<Points, double[]>> step =
                width -> points -> Rows.map(excess.apply(points), each -> each / (width * sd));
        ImportanceSampler sampler = new ImportanceSampler(
                space.dimension(), space::fromStandardNormal, step.apply(1e-9), step.apply(0.05), new Seed(7));
        return sampler.within(1e-3 * sampler.first().value(), 512).value();
    }
}
