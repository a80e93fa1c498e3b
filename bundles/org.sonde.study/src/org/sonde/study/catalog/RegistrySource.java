package org.sonde.study.catalog;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.RegistryFactory;

/** The extensions in Equinox's registry. No other class needs Equinox. */
final class RegistrySource {
    private RegistrySource() {}

    /** Nothing if Equinox is not running. */
    static Optional<Function<String, List<Declared>>> find() {
        return Optional.ofNullable(RegistryFactory.getRegistry())
                .map(registry -> point -> Stream.of(registry.getConfigurationElementsFor(point))
                        .filter(element -> element.getAttribute("id") != null)
                        .map(element -> new Declared(
                                Objects.requireNonNull(element.getAttribute("id")),
                                element.getContributor().getName(),
                                String.valueOf(element.getAttribute("class")),
                                () -> element.createExecutableExtension("class")))
                        .toList());
    }
}
