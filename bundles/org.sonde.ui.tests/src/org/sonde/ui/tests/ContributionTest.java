package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.sonde.ui.internal.Ids;

/** The example of {@code extending/contribution}, installed into the running workbench. */
class ContributionTest extends InWizard {
    private static final Path EXAMPLE = ROOT.resolve("extending/contribution");

    /** Compiles it against the bundles that are running, into a folder that is a bundle. */
    private Path build() throws IOException {
        Path bundle = Files.createDirectories(folder.resolve("acme/META-INF")).getParent();
        for (String file : List.of("META-INF/MANIFEST.MF", "plugin.xml")) {
            Files.copy(EXAMPLE.resolve(file), bundle.resolve(file));
        }
        // The copy fails on demand, as a third party's code may.
        Path adapter = Files.writeString(
                folder.resolve("SpringAdapter.java"),
                Files.readString(EXAMPLE.resolve("src/com/example/acme/SpringAdapter.java"))
                        .replace(
                                "return new Spring(",
                                "if (settings.get(LOAD) == 13) { throw new IllegalStateException(\"No licence\"); } return new Spring("));
        String classPath = Stream.of("options", "numerics", "gp", "design", "solver", "criteria.optimization")
                .map(name -> FileLocator.getBundleFileLocation(Platform.getBundle("org.sonde." + name))
                        .orElseThrow()
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
        assertEquals(
                0,
                ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-nowarn",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                classPath,
                                "-d",
                                bundle.toString(),
                                EXAMPLE.resolve("src/com/example/acme/LowerBound.java")
                                        .toString(),
                                adapter.toString()));
        return bundle;
    }

    @Test
    void itsAdapterAndItsCriterionAppearInTheWizardAndRunAStudy() throws Exception {
        Bundle bundle =
                FrameworkUtil.getBundle(getClass()).getBundleContext().installBundle("reference:" + build().toUri());
        try {
            bundle.start();
            Screen wizard = toSolverPage()
                    .choose("Solver", "acme.spring")
                    .type("Stiffness", "200")
                    .turnTo("More options")
                    .type("Load", "50");
            wizard.press(NEXT)
                    .click("Add input")
                    .choose(KIND, "Range to choose in")
                    .type("Range", "0, 1")
                    .press(NEXT)
                    .click("Add output")
                    .press(NEXT);
            wizard.choose("Find", "Optimisation")
                    .choose("Objective y1", "Minimise")
                    .unfold("Advanced")
                    .choose("Criterion", "acme.lower-bound")
                    .shows("How many standard deviations the bound lies below the mean.")
                    .type("Most runs", "12")
                    .shows("Least y1")
                    .press("Finish");
            editor().shows("Finished: ");
            view(Ids.ESTIMATE_VIEW).shows("Least y1: -6.2");
            editor().turnTo("Solver")
                    .unfold("More options")
                    .type("Load", "13")
                    .shows("The bundle com.example.acme failed", "No licence");
        } finally {
            bundle.uninstall();
        }
    }
}
