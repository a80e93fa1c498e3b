package org.sonde.criteria.calibration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.ErrorTerm;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Margin;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Offer;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.design.goal.Verifier;
import org.sonde.design.goal.Zone;
import org.sonde.design.verification.Forecast;
import org.sonde.design.verification.PointKey;
import org.sonde.design.verification.PredictionCheck;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.Normal;
import org.sonde.options.text.Decimals;

/** What the model says about a calibration. */
public final class CalibrationBelief implements Margin {
    final Calibration goal;
    final PlugIn plugIn;
    final RegretPaths paths;

    /** The plug-in loss (that of the model's mean) at the best θ, and the factor α that goes with it. */
    final double loss;

    final double alpha;

    private final Models models;

    private final double tolerance;
    private final Seed seed;
    private final Lazy<CalibrationReport> report = new Lazy<>(() -> new CalibrationReport(this));

    CalibrationBelief(Calibration goal, Models models, double tolerance, Seed seed) {
        this.goal = goal;
        this.models = models;
        this.tolerance = tolerance;
        this.seed = seed;

        plugIn = new PlugIn(
                models.model(goal.index()).latent(),
                new ParameterSpace(goal.variables().space()),
                goal.question(),
                models::isRunnable,
                seed);
        paths = new RegretPaths(plugIn, models.model(goal.index()), inflation(), goal.question(), seed.derive("paths"));
        loss = goal.question().loss(plugIn.ratios(best()));
        alpha = goal.question().factor(loss);
    }

    double[] best() {
        return plugIn.bests.get(0);
    }

    /** The interval covers both the best value that any θ can reach, and the true value at the θ that is reported. */
    @Override
    public Findings findings() {
        Question question = goal.question();
        double good = question.answer(paths.interval(loss, paths.leastLosses()).lower());
        double worstLoss = paths.interval(loss, paths.losses[0]).upper();
        double bad = question.answer(worstLoss);
        // The paths are rougher than the mean. That lowers their minima, and so biases all their losses upwards.
        double mirrored = question.answer(2 * loss - worstLoss);
        DoubleSummaryStatistics ends = DoubleStream.of(good, bad, 0.5 * (mirrored + question.answer(loss)))
                .summaryStatistics();
        Estimate estimate = new Estimate(question.answer(loss), ends.getMin(), ends.getMax());
        List<String> warnings = new ArrayList<>();
        boolean floored = Arrays.stream(plugIn.minima).anyMatch(least -> least <= plugIn.floor);
        if (floored) {
            warnings.add(
                    "The model's least cost comes near 0 in some scenarios, where the ratio is then unreliable. Adding a constant to the cost makes the ratio more stable.");
        }
        models.crashes()
                .ifPresent(
                        any -> warnings.add(
                                "Where the solver crashes, the cost is predicted, and no run confirms it. Parameters at which it crashes under the median inputs are not chosen."));
        List<ScenarioCosts> there = ScenarioCosts.across(plugIn, List.of(best()), PlugIn.SET_SIZE);
        Estimate coverage = coverage(there, 0);
        return new Findings(
                estimate,
                !floored
                        && !plugIn.model.observations().isFlat()
                        && estimate.errorBound() <= allowedError().orElseThrow(),
                List.of(
                        new Figure(
                                "by-paths",
                                "The same, averaged over sample paths:",
                                question.answer(Moments.mean(paths.losses[paths.candidate()])),
                                3),
                        new Figure(
                                "gamma",
                                "Probability of staying within " + Decimals.rounded(alpha, 3)
                                        + " times the best, averaged over the model:",
                                coverage.value(),
                                3),
                        new Figure("gamma-lower", "Counting only the scenarios that surely do:", coverage.lower(), 3),
                        new Figure("gamma-upper", "Counting all that may:", coverage.upper(), 3)),
                warnings);
    }

    /**
     * Γ as the mean coverage probability. Its bounds are the shares of scenarios whose coverage is above 97.5% and
     * above 2.5%.
     */
    Estimate coverage(List<ScenarioCosts> scenarios, int theta) {
        double[] chances = Rows.of(scenarios, section -> Normal.cdf(section.zScore(theta, alpha)));
        DoubleUnaryOperator above =
                level -> Arrays.stream(chances).filter(chance -> chance > level).count() / (double) chances.length;
        return new Estimate(
                Moments.mean(chances), above.applyAsDouble(1 - Zone.MARGIN), above.applyAsDouble(Zone.MARGIN));
    }

    /**
     * Draws only at the values of θ that may be best, since no others affect the answer. A draw moves to the
     * conditional minimiser if more of the uncertainty comes from there.
     */
    @Override
    public Points drawFromMargin(int count) {
        int size = RegretPaths.SCENARIOS;
        List<ScenarioCosts> own = ScenarioCosts.across(plugIn, paths.contenders, size);
        double[] wins = paths.winShares();
        double[] uncertainties = Rows.of(
                wins.length * size,
                i -> wins[i / size] * Normal.bernoulliVariance(own.get(i % size).zScore(i / size, alpha)));
        return paths.points.select(
                Rows.sum(uncertainties) == 0
                        ? new int[0]
                        : Ranks.map(
                                Resampling.systematic(uncertainties, count, seed.derive("margin").stream()),
                                i -> own.get(i % size).isMinimumMoreUncertain(i / size, alpha)
                                        ? wins.length * size + i % size
                                        : i));
    }

    @Override
    public Scorer doubt(boolean timesDeviation) {
        Function<Points, double[]> each = points -> {
            if (timesDeviation) {
                // A draw may be at a conditional minimiser, where p(1 − p) is 0. So the score is the standard deviation
                // alone.
                return Rows.of(points.size(), plugIn.model.predict(points)::sd);
            }
            Points minimisers = plugIn.minimisersAt(points);
            return Rows.of(
                    points.size(),
                    i -> Normal.bernoulliVariance(
                            new ScenarioCosts(plugIn.model, Points.of(points.row(i), minimisers.row(i)), plugIn.floor)
                                    .zScore(0, alpha)));
        };
        return new SimpleScorer(false, each, batch -> Rows.sum(each.apply(batch)));
    }

    /** A cost that has had one value in all the runs cannot guide a criterion. */
    @Override
    public List<Offer> offers(Offer criterion) {
        return plugIn.model.observations().isFlat() ? List.of() : List.of(criterion);
    }

    @Override
    public OptionalDouble allowedError() {
        return OptionalDouble.of(tolerance * goal.question().scale(loss));
    }

    double inflation() {
        return models.inflation(goal.index());
    }

    @Override
    public List<ErrorTerm> errors() {
        double sampling = 2 * paths.samplingError;
        double whole = findings().estimate().orElseThrow().errorBound();
        return List.of(
                ErrorTerm.Source.MODEL.of(Math.sqrt(Math.max(0, whole * whole - sampling * sampling))),
                ErrorTerm.Source.SAMPLING.of(sampling));
    }

    @Override
    public Scope scope() {
        return new Scope(goal.variables().space(), Map.of(goal.index(), plugIn.model), seed);
    }

    @Override
    public Optional<double[]> focus() {
        return Optional.of(plugIn.nominal(best()));
    }

    @Override
    public List<Detail> details() {
        return List.of(report.get().table());
    }

    @Override
    public Map<String, Object> keys() {
        return report.get().keys();
    }

    /** A ratio needs two runs for each draw of the uncertain inputs: at the answer, and at that draw's best. */
    @Override
    public Optional<Verifier> verifier(int count, Seed drawing) {
        InputSpace space = goal.variables().space();
        double[] chosen = focus().orElseThrow();
        List<double[]> atAnswer = space.drawLikely(count, drawing.stream()).rows();
        atAnswer.forEach(
                point -> Arrays.setAll(point, j -> space.inputs().get(j).isFree() ? chosen[j] : point[j]));
        Points atBest = plugIn.minimisersAt(Points.of(space.dimension(), atAnswer));
        List<double[]> pairs = Lists.of(2 * atAnswer.size(), k -> k % 2 == 0 ? atAnswer.get(k / 2) : atBest.row(k / 2));
        return Optional.of(
                PredictionCheck.ofOutput(
                        goal.cost().name(),
                        PointKey.fresh(pairs, Lists.map(models.runs(), Run::inputs), count),
                        run -> List.of(forecast(run)),
                        "made at random values of the uncertain inputs, each with the answer's parameters and with those predicted to be best there"));
    }

    private Forecast forecast(Run run) {
        OutputModel model = models.model(goal.index());
        return goal.derived().isEmpty()
                ? Forecast.of(goal.variables(), goal.index(), model, run)
                : Forecast.of(model, run.inputs(), goal.cost().value().applyAsDouble(run), 0);
    }

    @Override
    public List<Plot> plots() {
        return report.get().plots();
    }
}
