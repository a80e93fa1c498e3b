package org.sonde.solver.slurm.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Launcher;
import org.sonde.solver.LauncherType;
import org.sonde.solver.job.Programs;

/** The launcher {@code slurm}. */
public final class SlurmLauncherType implements LauncherType {
    private static final Option<List<Located<String>>> OPTIONS = Option.optional(
            "options",
            ValueTypes.listOf(ValueTypes.TEXT.located(), "a list such as [--partition=long, --time=2:00:00]"),
            "Passed to sbatch.");
    private static final Option<Duration> GRACE = Option.withDefault(
            "grace",
            ValueTypes.DURATION,
            "2m",
            "How long a job may be unknown to Slurm, with no exit code, before it is tried again.");
    private static final Option<Path> TOOLS = Option.optional(
            "tools", ValueTypes.FILE, "The folder of sbatch and Slurm's other programs, if they are not on the PATH.");

    /** With these options, a run would not be one job in its own folder, on the cluster that is polled. */
    private static final Pattern CLASHING =
            Pattern.compile("(?s)--(?:array|wrap|wait|chdir|clusters?|test-only)(?:=.*)?|-[aWDM].*");

    @Override
    public String summary() {
        return "Submits each run to a Slurm cluster, whose nodes must see the study's folder.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PARALLEL, OPTIONS, RETRIES, GRACE, TOOLS);
    }

    @Override
    public Launcher create(Settings settings) {
        List<Located<String>> options = settings.find(OPTIONS).orElse(List.of());
        for (Located<String> option : options) {
            if (CLASHING.matcher(option.value()).matches()) {
                throw option.place()
                        .refuse(
                                "The option '" + option.value() + "' would keep Sonde from following its jobs.",
                                "Remove it.");
            }
        }
        Slurm slurm = new Slurm(
                Slurm::runProcess,
                require("sbatch", settings),
                require("squeue", settings),
                require("scancel", settings),
                find("sacct", settings),
                options.stream().map(Located::value).toList());
        return new SlurmLauncher(
                slurm, Clock.SYSTEM, settings.get(PARALLEL), settings.get(RETRIES), settings.get(GRACE));
    }

    private static Optional<Path> find(String tool, Settings settings) {
        return settings.find(TOOLS)
                .map(folder -> folder.resolve(tool).toAbsolutePath())
                .filter(Files::isExecutable)
                .or(() -> Programs.onPath(tool));
    }

    private static Path require(String tool, Settings settings) {
        return find(tool, settings)
                .orElseThrow(
                        () -> settings.placeOf(TOOLS)
                                .refuse(
                                        "Slurm's program '" + tool + "' is not on the PATH.",
                                        "Run Sonde on a login node of the cluster, or name the program's folder under 'tools'."));
    }
}
