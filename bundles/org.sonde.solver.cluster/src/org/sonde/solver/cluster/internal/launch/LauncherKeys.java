package org.sonde.solver.cluster.internal.launch;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Launcher;
import org.sonde.solver.LauncherType;
import org.sonde.solver.cluster.internal.site.FarSite;
import org.sonde.solver.cluster.internal.site.LocalSite;
import org.sonde.solver.cluster.internal.site.Login;
import org.sonde.solver.cluster.internal.site.Site;
import org.sonde.solver.cluster.scheduler.Scheduler;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.job.ExitCodes;
import org.sonde.solver.job.Programs;

/** The keys of the launchers that use a scheduler or SSH, and the launchers that they describe. */
public final class LauncherKeys {
    private static final ValueType<String> HOST_NAME =
            ValueTypes.TEXT.where(name -> name.matches("[^\\s-]\\S*"), "a host such as login or me@node2");

    public static final Option<String> HOST = Option.optional(
            "host",
            HOST_NAME,
            "The login node, as you name it to ssh. Without it, the nodes must see the study's folder.");

    private static final Option<List<String>> HOSTS = Option.required(
            "hosts",
            ValueTypes.listOf(HOST_NAME, "a list").where(hosts -> !hosts.isEmpty(), "a list such as [node1, me@node2]"),
            "The machines, as you name them to ssh.");
    private static final Option<String> FOLDER = Option.withDefault(
            "folder",
            ValueTypes.TEXT.where(name -> name.matches(".+"), "a path"),
            "sonde-runs",
            "The folder for runs on the host. A relative path starts in your home folder.");
    private static final Option<List<String>> SSH = Option.optional(
                    "ssh",
                    ValueTypes.listOf(ValueTypes.TEXT, "a list")
                            .where(words -> !words.isEmpty(), "a list such as [ssh, -F, my.config]"),
                    "The SSH client and its arguments, in place of ssh.")
            .rarely();
    private static final Option<List<Located<String>>> OPTIONS = Option.optional(
            "options",
            ValueTypes.listOf(ValueTypes.TEXT.located(), "a list such as [--partition=long, --time=2:00:00]"),
            "Passed to the program that submits a job.");
    private static final Option<Duration> POLL = Option.withDefault(
                    "poll", ValueTypes.DURATION, "10s", "The least time between two questions to the scheduler.")
            .rarely();
    private static final Option<Duration> HOST_POLL = Option.withDefault(
                    "poll", ValueTypes.DURATION, "1s", "The least time between two questions to a host.")
            .rarely();
    private static final Option<Duration> GRACE = Option.withDefault(
                    "grace",
                    ValueTypes.DURATION,
                    "2m",
                    "How long a job may be unknown to the scheduler, with no exit code, before it is tried again.")
            .rarely();
    private static final Option<String> TOOLS = Option.optional(
                    "tools", ValueTypes.TEXT, "The folder of the scheduler's programs, if they are not on the PATH.")
            .rarely();

    public static final List<Option<?>> OF_SCHEDULER = List.of(
            HOST,
            FOLDER,
            LauncherType.PARALLEL,
            OPTIONS,
            LauncherType.SETUP,
            LauncherType.RETRIES,
            ExitCodes.PATIENCE,
            POLL,
            GRACE,
            TOOLS,
            SSH);
    public static final List<Option<?>> OF_HOSTS = List.of(
            HOSTS,
            FOLDER,
            LauncherType.PARALLEL,
            LauncherType.SETUP,
            LauncherType.RETRIES,
            ExitCodes.PATIENCE,
            HOST_POLL,
            SSH);

    /** A host's list of processes is never late. */
    private static final Duration HOST_GRACE = Duration.ofSeconds(3);

    private LauncherKeys() {}

    public static Launcher throughScheduler(Scheduler scheduler, Settings settings) {
        Terms terms = terms(
                settings,
                settings.get(POLL),
                settings.get(GRACE),
                Stream.of(
                                scheduler instanceof Resources spelt ? spelt.asked(settings) : List.<String>of(),
                                options(scheduler, settings))
                        .flatMap(List::stream)
                        .toList());
        Site site = settings.find(HOST).map(host -> far(host, settings)).orElseGet(LocalSite::new);
        Optional<String> tools = settings.find(TOOLS)
                .map(folder -> settings.has(HOST)
                        ? folder
                        : ValueTypes.FILE
                                .read(TOOLS.name(), new Node.Scalar(folder, settings.placeOf(TOOLS)))
                                .toAbsolutePath()
                                .toString());
        for (String program : scheduler.programs()) {
            if (!settings.has(HOST)
                    && Programs.onPath(program).isEmpty()
                    && tools.filter(folder -> new File(folder, program).canExecute())
                            .isEmpty()) {
                throw settings.placeOf(TOOLS)
                        .refuse(
                                scheduler.name() + "'s program '" + program + "' is not on the PATH.",
                                "Name the cluster's login node as 'host', or the program's folder under 'tools'.");
            }
        }
        // Functions stand for the programs, since a changed PATH would reach the jobs.
        String functions = tools.stream()
                .flatMap(folder -> Stream.concat(scheduler.programs().stream(), scheduler.optionalPrograms().stream())
                        .map(program -> "if [ -x %2$s ]; then %1$s() { %2$s \"$@\"; }; fi\n"
                                .formatted(program, Shell.quote(folder + "/" + program))))
                .collect(Collectors.joining());
        return ClusterLauncher.of(List.of(new Cluster(scheduler, site, functions)), terms, Clock.SYSTEM);
    }

    /** {@code processes} starts and lists plain processes. */
    public static Launcher onHosts(Scheduler processes, Settings settings) {
        return ClusterLauncher.of(
                settings.get(HOSTS).stream()
                        .distinct()
                        .map(host -> new Cluster(processes, far(host, settings), ""))
                        .toList(),
                terms(settings, settings.get(HOST_POLL), HOST_GRACE, List.of()),
                Clock.SYSTEM);
    }

    private static Terms terms(Settings settings, Duration poll, Duration grace, List<String> options) {
        return new Terms(
                settings.get(LauncherType.PARALLEL),
                settings.get(LauncherType.RETRIES),
                poll,
                grace,
                options,
                settings.find(LauncherType.SETUP));
    }

    private static Site far(String host, Settings settings) {
        List<String> client = new ArrayList<>(settings.find(SSH).orElse(List.of("ssh")));
        Path study = settings.place().folder().toAbsolutePath();
        File named = new File(client.get(0)).isAbsolute()
                ? new File(client.get(0))
                : new File(study.toFile(), client.get(0));
        client.set(
                0,
                (new File(client.get(0)).getParent() == null
                                && Programs.onPath(client.get(0)).isPresent())
                        ? client.get(0)
                        : Optional.of(named)
                                .filter(file -> file.isFile() && file.canExecute())
                                .map(File::toString)
                                .orElseThrow(() -> settings.placeOf(SSH)
                                        .refuse(
                                                "The SSH client '" + client.get(0) + "' is not on the PATH.",
                                                "Install OpenSSH, or give the client's full path under 'ssh'.")));
        return new FarSite(new Login(List.copyOf(client), host, study), settings.get(FOLDER));
    }

    /**
     * In a list within brackets, YAML splits an option such as --mail-type=END,FAIL at its comma. The parts are joined
     * again.
     */
    private static List<String> options(Scheduler scheduler, Settings settings) {
        List<String> options = new ArrayList<>();
        for (Located<String> option : settings.find(OPTIONS).orElse(List.of())) {
            if (scheduler.clashes(option.value())) {
                throw option.place()
                        .refuse(
                                "The option '" + option.value() + "' would keep Sonde from following its jobs.",
                                "Remove it.");
            }
            String before = options.isEmpty() ? "-" : options.get(options.size() - 1);
            // Grid Engine's -pe takes two values.
            boolean secondValue =
                    options.size() > 1 && options.get(options.size() - 2).equals("-pe");
            if (!option.value().startsWith("-") && !secondValue && (!before.startsWith("-") || before.contains("="))) {
                options.set(options.size() - 1, before + "," + option.value());
            } else {
                options.add(option.value());
            }
        }
        return options;
    }
}
