package org.sonde.study.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.gp.Estimation;
import org.sonde.gp.Model;
import org.sonde.gp.ModelSelector;
import org.sonde.gp.Trend;
import org.sonde.gp.Tuning;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.KernelType;
import org.sonde.options.Field;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.catalog.ExtensionPoint;

/** Reads {@code model}. */
final class ModelSection {
    static final Option<Node> KERNEL = Option.optional(
            "kernel", ValueTypes.ANY, "How smooth the output is taken to be. Without it, the runs decide.");

    /** What is fitted first when the study names no kernel. */
    private static final String FIRST_KERNEL = "matern52";

    private static final Option<Trend> TREND =
            Option.withDefault("trend", ValueTypes.choice(Trend.class), "constant", "The polynomial part of the mean.");
    private static final Option<Estimation> ESTIMATION = Option.withDefault(
            "estimation",
            ValueTypes.choice(Estimation.class),
            "penalised-reml",
            "What a fit maximises; or bayes, to average over the parameters.");
    private static final Option<Optional<Double>> NOISE = Option.optional(
            "noise",
            ValueTypes.scalar("a variance of 0 or more, or estimate", ModelSection::parseNoise),
            "The variance of the scatter between repeated runs. Without it, the runs decide whether there is any.");
    private static final Option<Double> VARIANCE =
            Option.optional("variance", ValueTypes.POSITIVE, "Fixes the variance.");
    private static final Option<List<Double>> RANGES = Option.optional(
            "ranges",
            ValueTypes.listOf(ValueTypes.POSITIVE, "a list with one number an input")
                    .shownAs(Field.Kind.NUMBERS.field()),
            "Fixes the length scales.");

    private static final Option<Boolean> WARP = Option.withDefault(
            "warp", ValueTypes.FLAG, "true", "Whether values far from a limit may be compressed, if that fits better.");
    private static final Option<List<String>> WITHOUT = Option.optional(
            "without",
            ValueTypes.listOf(ValueTypes.choice(ModelSelector.candidates()), "a list such as [jump]"),
            "Changes to the model that are not tried: any of " + String.join(", ", ModelSelector.candidates()) + ".");

    static final List<Option<?>> KEYS = List.of(KERNEL, TREND, ESTIMATION, NOISE, VARIANCE, RANGES, WARP, WITHOUT);

    private ModelSection() {}

    static Model read(Node node, int dimension, Catalog catalog) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.place()
                    .refuse("'model' must be a group of keys.", "Write it as {kernel: matern52, trend: constant}.");
        }
        // A kernel's options stand beside it, as in {kernel: matern, nu: 2}, unless it has a group of its own.
        Node named = mapping.option(KERNEL.name()).orElse(new Node.Scalar(FIRST_KERNEL, node.place()));
        Optional<Chosen<KernelType>> grouped = Optional.of(named)
                .filter(Node.Mapping.class::isInstance)
                .map(group -> Chosen.read(group, ExtensionPoint.KERNELS, catalog));
        KernelType kernel = grouped.map(Chosen::contribution)
                .orElseGet(() -> catalog.load(
                        ExtensionPoint.KERNELS, ValueTypes.TEXT.located().read(KERNEL.name(), named)));
        List<Option<?>> options = new ArrayList<>(KEYS);
        if (grouped.isEmpty()) {
            options.addAll(kernel.options());
        }
        Settings settings = Settings.read("the model", mapping, options);
        Optional<List<Double>> ranges = settings.find(RANGES);
        if (ranges.isPresent() && ranges.get().size() != dimension) {
            throw settings.placeOf(RANGES)
                    .refuse(
                            "'ranges' has " + ranges.get().size() + " numbers for " + dimension + " inputs.",
                            "Give one an input, in their order.");
        }
        List<Kernel> kernels = kernel.create(grouped.map(Chosen::settings).orElse(settings));
        return new Model(
                kernels,
                trend(settings, kernels),
                settings.get(ESTIMATION),
                settings.find(VARIANCE),
                ranges,
                noise(settings),
                tuning(settings));
    }

    /** A generalised covariance needs a trend of some degree, which it gets unless the study sets a lower one. */
    private static Trend trend(Settings settings, List<Kernel> kernels) {
        Trend given = settings.get(TREND);
        Trend least = Stream.of(Trend.values())
                .filter(trend -> kernels.stream().allMatch(trend::suits))
                .findFirst()
                .orElseThrow(() -> settings.placeOf(KERNEL)
                        .refuse("The kernel needs a trend of a higher degree than quadratic.", "Choose another."));
        if (least != Trend.ZERO && settings.get(ESTIMATION) == Estimation.ML) {
            throw settings.placeOf(ESTIMATION)
                    .refuse(
                            "An intrinsic kernel has no likelihood but the restricted one.",
                            "Write reml, or leave 'estimation' out.");
        }
        if (given.compareTo(least) < 0 && settings.has(TREND)) {
            throw settings.placeOf(TREND)
                    .refuse(
                            "The kernel needs a trend that is at least " + Spelling.of(least) + ".",
                            "Write that, or leave 'trend' out.");
        }
        return given.compareTo(least) < 0 ? least : given;
    }

    /** The candidates that suit the study's settings, less those that it switches off. */
    private static Tuning tuning(Settings settings) {
        // Fixed hyperparameters, and particles, belong to one kernel and to the output's own units.
        if (settings.has(VARIANCE) || settings.has(RANGES) || settings.get(ESTIMATION) == Estimation.BAYES) {
            return Tuning.NONE;
        }
        List<String> off = new ArrayList<>(settings.find(WITHOUT).orElse(List.of()));
        if (settings.has(KERNEL)) {
            off.addAll(List.of("kernel", "additive", "jump", "scale", "noise", "ridge", "pieces"));
        }
        if (!noise(settings).equals(Optional.of(0.0))) {
            off.addAll(List.of("warp", "jump"));
        }
        if (settings.has(NOISE)) {
            off.add("noise");
        }
        if (!settings.get(WARP) || settings.get(TREND) == Trend.ZERO) {
            off.add("warp");
        }
        return Tuning.FULL.without(off);
    }

    /** That of the first fit, which has no noise unless the study says so. Empty if it is to be estimated. */
    private static Optional<Double> noise(Settings settings) {
        return settings.find(NOISE).orElse(Optional.of(0.0));
    }

    /** The inner optional is empty for noise that is to be estimated. */
    private static Optional<Optional<Double>> parseNoise(String text) {
        return text.equals("estimate")
                ? Optional.of(Optional.empty())
                : Decimals.parse(text).filter(variance -> variance >= 0).map(Optional::of);
    }
}
