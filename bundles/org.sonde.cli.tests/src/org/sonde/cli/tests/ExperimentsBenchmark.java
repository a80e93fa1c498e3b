package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** Inference on NIST's certified regressions, on data with the faults of real tests, and with many parameters. */
class ExperimentsBenchmark extends InWorkspace {
    private static final int DATA_SETS = 30;

    private static final List<Campaign> CURVES = List.of(
            Campaign.of(
                    "a * exp(-b * t) + c", 10, 40, new double[] {2, 6}, new double[] {0.1, 1}, new double[] {0.5, 2}),
            Campaign.of("a * t / (b + t)", 8, 40, new double[] {2, 8}, new double[] {0.3, 3}),
            Campaign.of("a + b * t^c", 4, 60, new double[] {1, 4}, new double[] {0.5, 3}, new double[] {0.3, 0.9}));

    /** What nature adds to each of those, in turn. */
    private static final List<String> LACKED = List.of(
            "0.03 * t", "0.25 * sin(0.9 * t)", "-0.01 * t^2", "0.4 * exp(-(t - 2)^2)", "0.3 * (1 - exp(-t / 4))");

    @Test
    void certifiedRegressions() throws IOException {
        Trials trials = new Trials(workspace, "nist", "runs,converged,distance,width,missed");
        List<double[]> all = new ArrayList<>();
        for (JsonNode problem : Workspace.reference("nist-problems.json", "problems")
                .filter(each -> Trials.wanted(each.get("id").asText()) || Trials.wanted("nist"))
                .toList()) {
            for (double[] found : trials.run(
                    problem.get("id").asText(), 2, (folder, seed) -> certified(folder, problem, seed), Rows::boxed)) {
                Trials.print(
                        "%s | %.0f runs | converged %.0f | best fit within %.2f deviations | width %.2f of NIST's | %.0f intervals miss",
                        problem.get("id").asText(), found[0], found[1], found[2], found[3], found[4]);
                all.add(found);
            }
        }
        assumeFalse(all.isEmpty());
        assertTrue(
                all.stream().filter(found -> found[2] <= 0.5 && found[3] <= 2.5).count() >= 0.9 * all.size());
        assertTrue(all.stream().allMatch(found -> found[4] == 0));
    }

    private static double[] certified(Workspace folder, JsonNode problem, int seed) throws IOException {
        Campaign campaign = Campaign.of(problem);
        int count = campaign.truth().length;
        Answer answer = Answer.of(folder, campaign.study(folder, "error: estimate", 40 + 15 * count), "--seed", seed);
        double[] sds =
                Rows.of(count, j -> problem.at("/parameters/" + j + "/sd").asDouble());
        double[] best = campaign.in(answer, "/best/inputs/%s");
        double[] widths = campaign.widths(answer);
        return new double[] {
            answer.runs(),
            answer.converged() ? 1 : 0,
            Rows.max(Rows.of(count, j -> Math.abs(best[j] - campaign.truth()[j]) / sds[j])),
            Rows.max(Rows.of(count, j -> widths[j] / (2 * 1.96 * sds[j]))),
            count - campaign.held(answer)
        };
    }

    /** Every other data set has an estimated error. A bad reading is off by 5 to 100 errors, either way. */
    @ParameterizedTest
    @ValueSource(strings = {"bad-readings", "share", "discrepancy"})
    void theIntervalsHoldTheTrueParameters(String fault) throws IOException {
        assumeTrue(Trials.wanted(fault));
        List<double[]> found = new Trials(workspace, "experiments-" + fault, "held,parameters,runs,width")
                .run(
                        fault,
                        DATA_SETS,
                        (folder, seed) -> {
                            RandomStream random = new Seed(seed).derive(fault).stream();
                            Campaign curve = CURVES.get(seed % CURVES.size());
                            boolean lacks = fault.equals("discrepancy");
                            boolean share = fault.equals("share");
                            Campaign campaign = curve.drawn(
                                            curve.formula() + (lacks ? " + " + LACKED.get(seed % LACKED.size()) : ""),
                                            random)
                                    .with(truth -> truth
                                            + (share ? 0.15 * truth : 0.04) * random.normals(1)[0]
                                            + (fault.equals("bad-readings") && random.below(20) == 0
                                                    ? (2 * random.below(2) - 1) * 0.2 * Math.pow(20, random.uniform())
                                                    : 0));
                            String error = seed % 2 == 0 ? share ? "15%" : "0.04" : share ? "estimate%" : "estimate";
                            Answer answer = Answer.of(
                                    folder,
                                    campaign.study(folder, "error: " + error + ", discrepancy: " + lacks, 100),
                                    "--seed",
                                    seed);
                            return new double[] {
                                campaign.held(answer),
                                campaign.truth().length,
                                answer.runs(),
                                campaign.widths(answer)[0] / campaign.truth()[0]
                            };
                        },
                        Rows::boxed);
        double held = Rows.sum(Rows.of(found, each -> each[0]));
        double all = Rows.sum(Rows.of(found, each -> each[1]));
        Trials.print(
                "%s | %.0f of %.0f intervals hold | median %.0f runs | median width of the first %.0f%%",
                fault,
                held,
                all,
                Ranks.median(Rows.of(found, each -> each[2])),
                100 * Ranks.median(Rows.of(found, each -> each[3])));
        assertTrue(held >= 0.9 * all);
    }

    /** Three peaks on a background that decays. */
    @Test
    void twelveParameters() throws IOException {
        assumeTrue(Trials.wanted("twelve"));
        Campaign curve = Campaign.of(
                "a * exp(-b * t) + c + d * exp(-((t - f) / g)^2) + h * exp(-((t - i) / j)^2) + k / (1 + ((t - l) / e)^2)",
                10,
                150,
                new double[] {2, 5},
                new double[] {0.2, 0.7},
                new double[] {0, 1},
                new double[] {1, 3},
                new double[] {0.4, 0.9},
                new double[] {2, 3},
                new double[] {0.5, 1},
                new double[] {1, 3},
                new double[] {4.5, 5.5},
                new double[] {0.5, 1},
                new double[] {1, 3},
                new double[] {7.5, 8.5});
        RandomStream random = new Seed(1).stream();
        Campaign campaign = curve.drawn(curve.formula(), random).with(truth -> truth + 0.03 * random.normals(1)[0]);
        Result result =
                StepTimes.assertWithin(10, "12 parameters", workspace, campaign.study(workspace, "error: 0.03", 200));
        Answer answer = new Answer(Workspace.sonde("status", workspace.folder().resolve("my.study.yaml"), "--json")
                .json());
        Trials.print(
                "12 parameters | %d runs | %d intervals hold | model error %s",
                answer.runs(), campaign.held(answer), answer.json().at("/figures/model-error"));
        assertEquals(Optional.of(Stop.CONVERGED), result.stopped());
    }
}
