package org.sonde.study.catalog;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.sonde.options.Contribution;
import org.sonde.options.Located;
import org.sonde.options.Place;
import org.sonde.options.Spelling;

/** The contributions in the Equinox registry. A class is loaded only when its contribution is asked for. */
public final class Catalog {
    private final IExtensionRegistry registry;

    private Catalog(IExtensionRegistry registry) {
        this.registry = registry;
    }

    /** What the running product has. */
    public static Catalog installed() {
        return new Catalog(Objects.requireNonNull(RegistryFactory.getRegistry(), "Equinox is not running"));
    }

    /** In alphabetical order. */
    public List<String> ids(ExtensionPoint<?> point) {
        return elements(point)
                .map(element -> element.getAttribute("id"))
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    /** The bundle that contributes one of the {@link #ids}. */
    public String bundle(ExtensionPoint<?> point, String id) {
        return element(point, new Located<>(id, Place.NOWHERE)).getContributor().getName();
    }

    /**
     * The contribution that a user named.
     *
     * @throws org.sonde.options.BadInputException if it is not installed, is ambiguous, or cannot be loaded
     */
    public <T extends Contribution> T load(ExtensionPoint<T> point, Located<String> id) {
        IConfigurationElement element = element(point, id);
        try {
            return point.cast(element.createExecutableExtension("class"));
        } catch (CoreException | ClassCastException | LinkageError broken) {
            throw id.place()
                    .refuse(
                            "The " + point.noun() + " '" + id.value() + "' cannot be loaded: " + broken.getMessage(),
                            "Update or remove the bundle "
                                    + element.getContributor().getName() + ".");
        }
    }

    private IConfigurationElement element(ExtensionPoint<?> point, Located<String> id) {
        List<IConfigurationElement> found = elements(point)
                .filter(element -> id.value().equals(element.getAttribute("id")))
                .toList();
        if (found.isEmpty()) {
            throw id.place()
                    .refuse(
                            "There is no " + point.noun() + " '" + id.value() + "'.",
                            Spelling.suggest(id.value(), ids(point)));
        }
        if (found.size() > 1) {
            throw id.place()
                    .refuse(
                            "The " + point.noun() + " '" + id.value() + "' is contributed more than once.",
                            "Remove one of the bundles "
                                    + found.stream()
                                            .map(each -> each.getContributor().getName())
                                            .sorted()
                                            .collect(Collectors.joining(", "))
                                    + ".");
        }
        return found.get(0);
    }

    private Stream<IConfigurationElement> elements(ExtensionPoint<?> point) {
        return Stream.of(registry.getConfigurationElementsFor(point.id()));
    }
}
