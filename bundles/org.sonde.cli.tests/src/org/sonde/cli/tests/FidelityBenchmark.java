package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Law;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;

/** What a coarse level at a twentieth of the cost saves, and what a useless one wastes. */
class FidelityBenchmark extends InWorkspace {
    private static final String LEVELS =
            "fidelity: {name: size, levels: [{value: 4, cost: 1}, {value: 1, cost: 20}]}\n";
    private static final String FORRESTER = "(6 * x - 2)^2 * sin(12 * x - 4)";
    private static final int SEEDS = 10;

    /** One study's cost, and whether it converged with an interval that holds the truth. */
    private record Spent(double cost, boolean converged, boolean holds) {}

    private static String withCoarse(String study, String fine, String coarse) {
        return study.replace(fine, "if(size == 1, " + fine + ", " + coarse + ")") + LEVELS;
    }

    /** The median cost. {@code slack} is the truth's own relative error. */
    private double cost(String name, String study, double truth, double slack) throws IOException {
        List<Spent> all = new Trials(workspace, "fidelity-" + name, "cost,converged,holds")
                .run(
                        name,
                        SEEDS,
                        (folder, seed) -> {
                            folder.example("plate");
                            Answer answer = Answer.of(folder, study, "--seed", seed);
                            return new Spent(
                                    answer.json().path("cost").asDouble(answer.runs()),
                                    answer.converged(),
                                    answer.lower() <= truth + slack * Math.abs(truth)
                                            && answer.upper() >= truth - slack * Math.abs(truth));
                        },
                        each -> List.of(each.cost, each.converged, each.holds));
        double median = Trials.percentile(all.stream().mapToDouble(Spent::cost), 0.5);
        long held = all.stream().filter(Spent::holds).count();
        Trials.print(
                "%s | median cost %.1f | mean %.1f | %d converged | %d of %d intervals hold",
                name,
                median,
                all.stream().mapToDouble(Spent::cost).average().orElseThrow(),
                all.stream().filter(Spent::converged).count(),
                held,
                all.size());
        assertTrue(held >= 0.9 * all.size(), name);
        return median;
    }

    private void compare(String name, List<String> fineGoodAndUseless, double truth, double slack) throws IOException {
        assumeTrue(Trials.wanted(name));
        double alone = cost(name, fineGoodAndUseless.get(0), truth, slack);
        double good = cost(name + "-good", fineGoodAndUseless.get(1), truth, slack);
        double useless = cost(name + "-useless", fineGoodAndUseless.get(2), truth, slack);
        assertTrue(good <= 0.6 * alone && useless <= 1.3 * alone, name);
    }

    @Test
    void truss() throws IOException {
        Problem truss = Problem.named("truss");
        String study = truss.study(120);
        compare(
                "truss",
                List.of(
                        study,
                        withCoarse(
                                study,
                                truss.formula(),
                                "(" + truss.formula() + ") * (0.88 + 0.03 * x7 / 50000) + 0.002"),
                        withCoarse(study, truss.formula(), "0.1 + 0.02 * sin(x1 / 2e10 + x5 / 6000) * cos(x9 / 5000)")),
                truss.truth(),
                0);
    }

    /** The truth is given to three digits. */
    @Test
    void plate() throws IOException {
        Path example = Workspace.ROOT.resolve("examples/plate");
        String meshes = Files.readString(example.resolve("meshes.study.yaml"));
        String useless = meshes.replace("outputs:", "outputs:\n  - {name: meshed}")
                .replace(
                        "    stress: ",
                        "    stress: {formula: 'if(size == 1, meshed, 300 + 40 * sin(diameter + width / 2))'}\n    meshed: ");
        compare(
                "plate",
                List.of(Files.readString(example.resolve("plate.study.yaml")), meshes, useless),
                1.11e-3,
                0.005 / 1.11);
    }

    @Test
    void forrester() throws IOException {
        String study = """
                inputs: [{name: x, range: [0, 1]}]
                outputs: [{name: y}]
                solver: {type: formula, formulas: {y: "%s"}}
                goal: {type: optimization, minimize: y}
                """.formatted(FORRESTER);
        compare(
                "forrester",
                List.of(
                        study,
                        withCoarse(study, FORRESTER, "0.5 * " + FORRESTER + " + 10 * (x - 0.5) - 5"),
                        withCoarse(study, FORRESTER, "cos(7 * x)")),
                -6.020740055767083,
                1e-12);
    }

    /**
     * No default was chosen on these. Each coarse level is too stiff, by an amount that varies with two of the inputs.
     */
    @Test
    void furtherProblems() throws IOException {
        assumeTrue(Trials.wanted("further"));
        List<Scored> all = new ArrayList<>();
        for (Problem problem : Problem.in("further-problems.json").stream()
                .filter(each -> each.inputs().size() > 1 && each.inputs().size() < 7)
                .limit(6)
                .toList()) {
            String fine = problem.study(120);
            String coarse = "(" + problem.formula() + ") * (0.9 + 0.05 * tanh(" + score(problem, 0) + ")) + "
                    + spread(problem) + " * (0.2 + 0.05 * sin(" + score(problem, 1) + "))";
            List<List<Scored>> both = new ArrayList<>();
            for (String study : List.of(fine, withCoarse(fine, problem.formula(), coarse))) {
                both.add(new Trials(workspace, "fidelity-" + problem.id() + "-" + both.size(), "estimate")
                        .run(
                                problem.id(),
                                3,
                                (folder, seed) -> new Scored(Answer.of(folder, study, "--seed", seed), problem.truth()),
                                each -> List.of(each.answer().estimate())));
            }
            Trials.print(
                    "%s | %.0f runs alone | cost %.1f | %d of %d intervals hold | largest error %.1f%%",
                    problem.id(),
                    Trials.percentile(
                            both.get(0).stream()
                                    .mapToDouble(each -> each.answer().runs()),
                            0.5),
                    Trials.percentile(
                            both.get(1).stream()
                                    .mapToDouble(each ->
                                            each.answer().json().get("cost").asDouble()),
                            0.5),
                    both.get(1).stream().filter(Scored::covered).count(),
                    both.get(1).size(),
                    100 * both.get(1).stream().mapToDouble(Scored::error).max().orElseThrow());
            all.addAll(both.get(1));
        }
        assertTrue(all.stream().filter(Scored::covered).count() >= 0.9 * all.size());
    }

    private Study read(Problem problem) throws IOException {
        return StudyFile.read(workspace.study(problem.study(1)), Catalog.installed());
    }

    /** A formula that is about an input's normal score, halved. */
    private String score(Problem problem, int input) throws IOException {
        Law law = read(problem).variables().space().inputs().get(input).lawOrUniform();
        return "(x" + (input + 1) + " - " + law.quantile(0.5) + ") / " + (law.quantile(0.84) - law.quantile(0.16));
    }

    /** Half the range of the output's central 68%. */
    private double spread(Problem problem) throws IOException {
        Study study = read(problem);
        try {
            Expression formula = Expression.parse(
                    problem.formula(), study.variables().space().names());
            double[] values = study.variables().space().draw(1024, new Seed(1).stream()).rows().stream()
                    .mapToDouble(formula::evaluate)
                    .sorted()
                    .toArray();
            return (values[860] - values[164]) / 2;
        } catch (ExpressionException mistake) {
            throw new IllegalArgumentException(mistake);
        }
    }
}
