package org.sonde.ui.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.GoalType;
import org.sonde.gp.kernel.KernelType;
import org.sonde.options.Contribution;
import org.sonde.options.Diagnostics;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.solver.LauncherType;
import org.sonde.solver.SolverAdapter;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.catalog.ExtensionPoint;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.messages.Words;

/**
 * The place in a study where a contribution is named: by its id alone, or in a group with its options.
 *
 * @param fallback the id that is used if the study names none; may be empty
 * @param optionsBeside whether the options are keys beside the id, as for a kernel
 */
public record Contributed<T extends Contribution>(
        ExtensionPoint<T> point, Route route, Function<StudyText, String> fallback, boolean optionsBeside) {
    public static final Contributed<SolverAdapter> SOLVER =
            new Contributed<>(ExtensionPoint.SOLVERS, StudyParts.SOLVER, text -> "", false);
    public static final Contributed<GoalType> GOAL =
            new Contributed<>(ExtensionPoint.GOALS, StudyParts.GOAL, text -> "", false);
    public static final Contributed<LauncherType> LAUNCHER = new Contributed<>(
            ExtensionPoint.LAUNCHERS, StudyParts.LAUNCHER, text -> StudyParts.defaultLauncher(), false);
    public static final Contributed<KernelType> KERNEL =
            new Contributed<>(ExtensionPoint.KERNELS, StudyParts.MODEL.then("kernel"), text -> "", true);
    public static final Contributed<CriterionType<?>> CRITERION = new Contributed<>(
            ExtensionPoint.CRITERIA,
            StudyParts.STRATEGY.then("criterion"),
            text -> GOAL.in(text)
                    .map(goal -> StudyParts.defaultCriterion(text, goal, Catalog.installed()))
                    .orElse(""),
            false);

    private static final String TYPE = "type";

    public String id(StudyText text) {
        return Stream.of(text.word(route), text.word(route.then(TYPE)))
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElseGet(() -> fallback.apply(text));
    }

    /** The ids to offer. For the kernel, the empty id means that it is chosen from the runs. */
    List<String> ids(Predicate<T> suitable) {
        return Stream.concat(
                        equals(KERNEL) ? Stream.of("") : Stream.empty(),
                        Catalog.installed().ids(point).stream()
                                .filter(id -> load(id).filter(suitable).isPresent()))
                .toList();
    }

    /** What a list shows for an id. */
    String label(String id) {
        return !id.isEmpty()
                ? Words.title(id)
                : equals(KERNEL) ? Messages.text("form.automatic") : Messages.text("form.none");
    }

    /** Nothing for one that cannot be loaded, which the study's check reports. */
    public Optional<T> load(String id) {
        return new Diagnostics().attempt(() -> Catalog.installed().load(point, new Located<>(id, Place.NOWHERE)));
    }

    Optional<T> in(StudyText text) {
        return load(id(text));
    }

    /** The options of the contribution that a study names. */
    public List<Option<?>> options(StudyText text) {
        return in(text).map(Contribution::options).orElse(List.of());
    }

    /** The option whose keys are the study's outputs, if there is one. */
    public Optional<Route> byOutput(StudyText text) {
        return options(text).stream()
                .filter(option -> option.type().field().byOutput())
                .map(option -> route.then(option.name()))
                .findFirst();
    }

    /** The text with another contribution, and none of the last one's options. */
    StudyText choose(StudyText text, String id) {
        StudyText cleared = text;
        for (Option<?> option : options(text)) {
            cleared = cleared.without(optionsIn(cleared).then(option.name()));
        }
        if (id.isEmpty()) {
            return cleared.without(route);
        }
        return isGroup(cleared) || !optionsBeside ? named(cleared, id) : cleared.with(route, Node.of(id));
    }

    Optional<Node> get(StudyText text, Route withinOptions) {
        return text.get(optionsIn(text).then(withinOptions));
    }

    StudyText put(StudyText text, Route withinOptions, Optional<Node> value) {
        StudyText ready = isGroup(text) || optionsBeside || value.isEmpty() ? text : named(text, id(text));
        return Draft.put(ready, optionsIn(ready).then(withinOptions), value);
    }

    private Route optionsIn(StudyText text) {
        return optionsBeside && !isGroup(text) ? route.parent() : route;
    }

    private StudyText named(StudyText text, String id) {
        return text.with(route.then(TYPE), Node.of(id));
    }

    private boolean isGroup(StudyText text) {
        return text.get(route).filter(Node.Mapping.class::isInstance).isPresent();
    }
}
