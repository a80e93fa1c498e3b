package org.sonde.study.catalog;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.gp.kernel.Kernel;
import org.sonde.numerics.Points;
import org.sonde.solver.Invocation;
import org.sonde.solver.Launcher;
import org.sonde.solver.Solver;
import org.sonde.solver.job.RemoteLauncher;

/**
 * Checks what a third party's object returns. A wrong return value would otherwise fail far from its source, or waste
 * runs unnoticed. A proxy, unlike a wrapper, also forwards the default methods that later releases add.
 *
 * @param origin the arguments of the call that made the target
 */
record CheckingProxy(String bundle, Object target, List<Object> origin) implements InvocationHandler {
    /** Goals and beliefs are not among them, since a criterion casts those to their own classes. */
    private static final Set<Class<?>> PARTS = Set.of(Criterion.class, Scorer.class, Solver.class, Launcher.class);

    /** The contribution, with a check on each call to it and to the parts that it makes. */
    static Object of(Class<?> type, Object contribution, String bundle) {
        return new CheckingProxy(bundle, contribution, List.of()).as(type);
    }

    private Object as(Class<?> type) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        List<Object> arguments = given == null ? List.of() : Arrays.asList(given);
        if (method.getName().equals("equals")) {
            return proxy == arguments.get(0);
        }
        Object result;
        try {
            result = method.invoke(target, given);
        } catch (InvocationTargetException call) {
            Throwable thrown = Objects.requireNonNull(call.getCause());
            // Checked exceptions and our own, such as a refusal, are part of the contract.
            throw thrown instanceof RuntimeException
                            && !Catalog.isOurs(thrown.getClass().getName())
                    ? new ContributionFailure(bundle, thrown)
                    : thrown;
        }
        if (method.getReturnType() == void.class) {
            return null;
        }
        String called = method.getDeclaringClass().getSimpleName() + "." + method.getName();
        if (result == null) {
            throw new ContributionFailure(bundle, called + " returned null");
        }
        Optional<String> violation = violation(called, arguments, result);
        if (violation.isPresent()) {
            throw new ContributionFailure(bundle, called + " returned " + violation.get());
        }
        return checked(method.getReturnType(), arguments, result);
    }

    private Object checked(Class<?> type, List<Object> arguments, Object result) {
        if (PARTS.contains(type)) {
            // A third party's scheduler gets a launcher of ours.
            return new CheckingProxy(bundle, result, arguments)
                    .as(type == Launcher.class && result instanceof RemoteLauncher ? RemoteLauncher.class : type);
        }
        if (result instanceof Shortlist list) {
            return new Shortlist(list.candidates(), (Scorer) of(Scorer.class, list.scorer(), bundle));
        }
        if (result instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Kernel) {
            return items.stream()
                    .map(kernel -> of(Kernel.class, kernel, bundle))
                    .toList();
        }
        return result;
    }

    /** What is wrong with a result, as a phrase. */
    private Optional<String> violation(String called, List<Object> arguments, Object result) {
        return switch (called) {
            case "Solver.asRun" -> count(((double[]) result).length, ((double[]) arguments.get(0)).length, "inputs");
            case "Solver.collect" ->
                count(
                        ((double[]) result).length,
                        ((Variables) origin.get(1)).outputs().size(),
                        "outputs");
            case "Solver.prepare" ->
                ((Optional<?>) result)
                        .map(invocation -> ((Invocation) invocation).folder())
                        .filter(folder -> !whole(folder).equals(whole((Path) arguments.get(2))))
                        .map(folder -> "the folder " + folder + ", which is not the run's own");
            case "Criterion.shortlist" ->
                count(
                        ((Shortlist) result).candidates().dimension(),
                        ((Belief) arguments.get(0)).scope().space().dimension(),
                        "inputs a candidate");
            case "Scorer.score" -> scores((double[]) result, ((Points) arguments.get(0)).size());
            case "KernelType.create" -> when(((List<?>) result).isEmpty(), "no kernel");
            case "Kernel.correlations" ->
                count(((double[]) result).length, (Integer) arguments.get(2), "correlations")
                        .or(() -> when(Arrays.stream((double[]) result).anyMatch(Double::isNaN), "NaN"));
            default -> Optional.empty();
        };
    }

    private static Optional<String> scores(double[] scores, int candidates) {
        return count(scores.length, candidates, "scores")
                .or(() -> when(
                        candidates > 0 && Arrays.stream(scores).allMatch(Double::isNaN), "NaN for every candidate"));
    }

    private static Optional<String> count(int found, int wanted, String things) {
        return found == wanted
                ? Optional.empty()
                : Optional.of("the wrong number of " + things + ": " + found + " in place of " + wanted);
    }

    private static Optional<String> when(boolean wrong, String phrase) {
        return wrong ? Optional.of(phrase) : Optional.empty();
    }

    private static Path whole(Path folder) {
        return folder.toAbsolutePath().normalize();
    }
}
