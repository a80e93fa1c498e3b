package org.sonde.study.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.options.BadInputException;
import org.sonde.options.Contribution;
import org.sonde.options.Diagnostic;
import org.sonde.options.Located;
import org.sonde.options.Place;
import org.sonde.options.text.Spelling;

/** The installed contributions. A class is loaded only when its contribution is asked for. */
public final class Catalog {
    private final Function<String, List<Declared>> source;

    private Catalog(Function<String, List<Declared>> source) {
        this.source = source;
    }

    /** What the running product has; outside Equinox, what the class path has. */
    public static Catalog installed() {
        Optional<Function<String, List<Declared>>> registry;
        try {
            registry = RegistrySource.find();
        } catch (NoClassDefFoundError noEquinox) {
            registry = Optional.empty();
        }
        return new Catalog(
                registry.orElseGet(() -> ClassPathSource.read(Objects.requireNonNull(Catalog.class.getClassLoader()))));
    }

    /** In alphabetical order. */
    public List<String> ids(ExtensionPoint<?> point) {
        return source.apply(point.id()).stream()
                .map(Declared::id)
                .distinct()
                .sorted()
                .toList();
    }

    /** The bundle that contributes one of the {@link #ids}. */
    public String bundle(ExtensionPoint<?> point, String id) {
        return declared(point, new Located<>(id, Place.NOWHERE)).bundle();
    }

    /**
     * The contribution that a user named.
     *
     * @throws org.sonde.options.BadInputException if it is not installed, is ambiguous, or cannot be loaded
     */
    public <T extends Contribution> T load(ExtensionPoint<T> point, Located<String> id) {
        Declared declared = declared(point, id);
        try {
            Object made = declared.instance().call();
            if (isOurs(declared.className())) {
                return point.cast(made);
            }
            T checked = point.cast(CheckingProxy.of(point.type(), point.cast(made), declared.bundle()));
            // Lists and forms call these on every contribution. Fail here, so that the others still work there.
            checked.summary();
            checked.options();
            return checked;
        } catch (Exception | LinkageError broken) {
            throw id.place()
                    .refuse(
                            "The " + point.noun() + " '" + id.value() + "' cannot be loaded: "
                                    + ContributionFailure.sentence(rootCause(broken)),
                            "Update or remove the bundle " + declared.bundle() + ".");
        }
    }

    /** Equinox and reflection each wrap what a constructor throws. */
    private static String rootCause(Throwable failure) {
        Throwable root = causes(failure).reduce((outer, inner) -> inner).orElseThrow();
        if (root instanceof ClassNotFoundException) {
            return "a class is missing: " + root.getMessage();
        }
        return root instanceof ContributionFailure ? String.valueOf(root.getMessage()) : root.toString();
    }

    static boolean isOurs(String className) {
        return className.startsWith("org.sonde.");
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }

    /** A message that names the bundle, if a third party's contribution caused the failure. */
    public Optional<Diagnostic> blame(Throwable failure) {
        return causes(failure)
                .filter(ContributionFailure.class::isInstance)
                .map(ContributionFailure.class::cast)
                .findFirst()
                .or(() -> bundleInTrace(failure).map(bundle -> new ContributionFailure(bundle, failure)))
                .map(ContributionFailure::diagnostic);
    }

    /**
     * For objects without a {@link CheckingProxy}, such as a goal's belief. The package identifies the contribution.
     */
    private Optional<String> bundleInTrace(Throwable failure) {
        Map<String, String> bundles = new HashMap<>();
        ExtensionPoint.ALL.stream()
                .flatMap(point -> source.apply(point.id()).stream())
                .filter(declared -> !isOurs(declared.className()))
                .forEach(declared -> bundles.put(declared.className().replaceFirst("[^.]+$", ""), declared.bundle()));
        return causes(failure)
                .flatMap(each -> Stream.of(each.getStackTrace()))
                .flatMap(frame -> bundles.keySet().stream()
                        .filter(prefix ->
                                !prefix.isEmpty() && frame.getClassName().startsWith(prefix)))
                .findFirst()
                .map(bundles::get);
    }

    /**
     * Does some work, and turns the failure of a third party's contribution into a refusal that
     * {@linkplain #blame names it}.
     */
    public <T> T guarding(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError failure) {
            Optional<Diagnostic> blamed = failure instanceof BadInputException ? Optional.empty() : blame(failure);
            if (blamed.isEmpty()) {
                throw failure;
            }
            throw new BadInputException(List.of(blamed.get()));
        }
    }

    private Declared declared(ExtensionPoint<?> point, Located<String> id) {
        List<Declared> found = source.apply(point.id()).stream()
                .filter(declared -> id.value().equals(declared.id()))
                .toList();
        if (found.isEmpty()) {
            throw id.place()
                    .refuse(
                            "There is no " + point.noun() + " '" + id.value() + "'.",
                            ids(point).isEmpty()
                                    ? "Install a bundle that has it. Do not merge plain jars, since each has a plugin.xml of its own."
                                    : Spelling.suggest(id.value(), ids(point)));
        }
        if (found.size() > 1) {
            throw id.place()
                    .refuse(
                            "The " + point.noun() + " '" + id.value() + "' is contributed more than once.",
                            "Remove one of the bundles "
                                    + found.stream()
                                            .map(Declared::bundle)
                                            .sorted()
                                            .collect(Collectors.joining(", ")) + ".");
        }
        return found.get(0);
    }
}
