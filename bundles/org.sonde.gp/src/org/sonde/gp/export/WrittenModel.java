package org.sonde.gp.export;

import java.util.List;
import java.util.function.DoubleFunction;
import org.sonde.gp.OutputModel;
import org.sonde.gp.OutputPrediction;
import org.sonde.gp.Posterior;
import org.sonde.gp.VectorModel;
import org.sonde.gp.Warp;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.kriging.LeftOut;
import org.sonde.gp.internal.kriging.MappedProcess;
import org.sonde.gp.internal.kriging.WrittenKriging;
import org.sonde.gp.internal.kriging.WrittenLaw;
import org.sonde.gp.internal.warp.OutputWarp;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/** The prediction of a model at one point, as terms of that point. Both are numbers, or both are vectors. */
public record WrittenModel(Term mean, Term sd) {
    /** What {@link OutputPrediction#median} and {@link OutputPrediction#sd} give, with a factor on the deviation. */
    public static WrittenModel of(OutputModel model, double inflation, List<Term> point) {
        DoubleFunction<Term> latent = model.ensemble().get(0) == model
                ? process(model.latent()).writeQuantiles(point)
                : mixing(Lists.map(
                                model.ensemble(),
                                member -> process(member.latent()).write(point)))
                        .quantiles();
        Warp own = model.warp();
        OutputWarp warp = new OutputWarp(own.centre(), own.scale(), own.unit(), own.power());
        DoubleFunction<Term> output = z ->
                warp.invert(latent.apply(z), model.range().low(), model.range().high());
        return new WrittenModel(
                output.apply(0),
                model.isKnown()
                        ? Term.of(0)
                        : output.apply(inflation)
                                .named("high")
                                .minus(output.apply(-inflation).named("low"))
                                .over(2));
    }

    /** What {@link VectorModel#predictor} gives for some numbers, each with a factor on the shape's deviation. */
    public static WrittenModel of(VectorModel model, double[][] numbers, double[] factors, List<Term> point) {
        LatentProcess process = process(model.shape());
        List<Term> coordinates = point;
        while (process instanceof MappedProcess mapped) {
            coordinates = mapped.map().write(coordinates);
            process = mapped.inner();
        }
        WrittenKriging kriging = new WrittenKriging(process.system(), coordinates);
        return new WrittenModel(kriging.meansOf(numbers), kriging.law().sd().times(Term.table("deviations", factors)));
    }

    /** For each of those numbers and each run: its value, minus its prediction from the other runs. */
    public static double[][] leftOutErrors(VectorModel model, double[][] numbers) {
        return Rows.matrix(numbers, new LeftOut(process(model.shape()).system())::errorsOf);
    }

    private static LatentProcess process(Posterior posterior) {
        return posterior.adapt(LatentProcess.class).orElseThrow();
    }

    private static WrittenLaw mixing(List<WrittenLaw> parts) {
        Term mean = Term.total(Lists.map(parts, WrittenLaw::mean))
                .over(parts.size())
                .named("mixed_mean");
        Term variance = Term.total(Lists.map(
                parts, part -> part.variance().plus(part.mean().minus(mean).squared())));
        return new WrittenLaw(mean, variance.over(parts.size()), parts.get(0).covariances());
    }
}
