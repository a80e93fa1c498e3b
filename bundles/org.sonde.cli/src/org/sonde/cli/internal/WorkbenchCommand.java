package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sonde.study.CannotGoOnException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sonde workbench}. The desktop product's launcher handles this command itself. Only its help is here. */
@Command(
        name = "workbench",
        description =
                "Open the desktop workbench, with the studies given. SONDE_WORKSPACE names its folder, which is ~/sonde-workspace by default.")
final class WorkbenchCommand implements Runnable {
    @Parameters(paramLabel = "STUDY", description = "A study file to open.")
    List<Path> studies = List.of();

    @Option(
            names = "-data",
            paramLabel = "FOLDER",
            description = "The workbench's folder, in place of SONDE_WORKSPACE.")
    @Nullable
    Path workspace;

    @Override
    public void run() {
        throw new CannotGoOnException(
                "This is the headless product, which has no workbench.",
                "Use the desktop product, or install Sonde's update site into Eclipse.");
    }
}
