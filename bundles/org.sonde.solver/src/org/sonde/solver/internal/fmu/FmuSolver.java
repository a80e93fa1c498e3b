package org.sonde.solver.internal.fmu;

import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.sonde.design.Curve;
import org.sonde.design.Input;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.Diagnostic;
import org.sonde.options.FileErrors;
import org.sonde.options.Fingerprint;
import org.sonde.options.Settings;
import org.sonde.options.expression.Expression;
import org.sonde.options.text.Decimals;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.Digests;
import org.sonde.solver.job.ExitCodes;
import org.sonde.solver.job.FmuPlatform;
import org.sonde.solver.job.LeftoverProcesses;
import org.sonde.solver.job.Logs;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.Readings;
import org.sonde.solver.job.RunStep;
import org.sonde.solver.job.WiredSolver;
import org.sonde.solver.wiring.FmuDescription;

/** Each run gets the unpacked FMU and the {@link Simulation} in its folder, so any launcher can make it. */
final class FmuSolver implements WiredSolver {
    private static final String PROGRAM = "simulator";
    private static final int USUAL_STEPS = 500;
    /** Java ends with 134 or 1 when native code crashes, and the FMU itself may call exit. */
    private static final Set<Long> JUDGED_HERE = LongStream.range(0, 256)
            .filter(code -> !ExitCodes.meansLost(code))
            .boxed()
            .collect(Collectors.toSet());

    private final Settings settings;
    private final FmuWiring wiring;
    private final String java;
    private final String content;
    /** The times and the tolerance, as the simulation takes them. */
    private final Map<String, Double> experiment = new TreeMap<>();

    FmuSolver(Settings settings, FmuWiring wiring, String usualJava) {
        this.settings = settings;
        this.wiring = wiring;
        java = settings.find(FmuAdapter.JAVA).orElse(usualJava);
        Map<String, Double> own = wiring.fmu().experiment();
        double start = settings.find(FmuAdapter.START).orElse(own.getOrDefault("startTime", 0.0));
        double stop = settings.find(FmuAdapter.STOP)
                .or(() -> Optional.ofNullable(own.get("stopTime")))
                .orElseThrow(() -> settings.place()
                        .refuse("The FMU does not say how long to simulate.", "Add 'stop' with the time at the end."));
        double step = settings.find(FmuAdapter.STEP)
                .or(() -> Optional.ofNullable(own.get("stepSize")).filter(size -> size > 0))
                .orElse((stop - start) / USUAL_STEPS);
        if (stop <= start) {
            throw settings.place()
                    .refuse(
                            "The simulation would stop at " + Decimals.exact(stop) + ", and it starts at "
                                    + Decimals.exact(start) + ".",
                            "Give a later 'stop'.");
        }
        if ((stop - start) / step >= Curve.MOST_POINTS) {
            throw settings.place()
                    .refuse(
                            "The simulation would take " + Curve.MOST_POINTS + " steps or more.",
                            "Give a longer 'step', or an earlier 'stop'.");
        }
        experiment.putAll(Map.of(
                "start",
                start,
                "stop",
                stop,
                "step",
                step,
                "tolerance",
                settings.find(FmuAdapter.TOLERANCE).orElse(own.getOrDefault("tolerance", 0.0))));
        try {
            content = new Fingerprint()
                    .addContentOf(settings.get(FmuAdapter.FILE))
                    .finish();
        } catch (IOException error) {
            throw FileErrors.unreadable("FMU", settings.get(FmuAdapter.FILE), settings.placeOf(FmuAdapter.FILE), error);
        }
    }

    private Fingerprint ofProgram(Naming naming) {
        Fingerprint fingerprint = new Fingerprint().add(content).add(Rows.of(experiment.values(), Double::doubleValue));
        wiring.settings().stream()
                .sorted(Comparator.comparing(each -> each.variable().name()))
                .forEach(each -> fingerprint
                        .add(each.variable().name())
                        .add(Expression.renamed(each.text(), naming.formerNames())
                                .replaceAll("\\s", "")));
        return fingerprint;
    }

    @Override
    public String fingerprint(Naming naming) {
        return wiring.rules().addTo(ofProgram(naming), naming).finish();
    }

    @Override
    public Digests digests(Naming naming) {
        return new Digests(ofProgram(naming).finish(), "", wiring.rules().digests(naming));
    }

    @Override
    public List<Diagnostic> warnings() {
        Set<String> unused = wiring.unused();
        return wiring.variables().space().settable().stream()
                .filter(input -> unused.contains(input.name()) && !input.isConstant() && input.use() != Input.Use.GOAL)
                .map(input -> new Diagnostic(
                        settings.place(),
                        "The input '" + input.name() + "' never reaches the FMU.",
                        "Add " + input.name() + ": VARIABLE under 'set'.",
                        Diagnostic.Kind.UNUSED_INPUT))
                .toList();
    }

    @Override
    public List<Path> sources() {
        return List.of(settings.get(FmuAdapter.FILE));
    }

    @Override
    public Optional<Invocation> prepare(int run, double[] inputs, Path folder) throws RunFailedException, IOException {
        Properties job = new Properties();
        FmuDescription fmu = wiring.fmu();
        job.putAll(Map.of(
                "version",
                Integer.toString(fmu.version()),
                "identifier",
                fmu.identifier(),
                "token",
                fmu.token(),
                "patience",
                Long.toString(settings.find(FmuAdapter.TIMEOUT)
                        .map(limit -> limit.plusHours(1))
                        .orElse(Duration.ofHours(1))
                        .toSeconds())));
        experiment.forEach((key, value) -> job.put(key, value.toString()));
        for (int k = 0; k < wiring.settings().size(); k++) {
            FmuWiring.Setting setting = wiring.settings().get(k);
            job.put(
                    "set" + k,
                    setting.variable().type() + " " + setting.variable().reference() + " " + setting.valueAt(inputs));
        }
        for (int k = 0; k < wiring.recorded().size(); k++) {
            FmuDescription.Variable variable = wiring.recorded().get(k);
            job.put("read" + k, variable.type() + " " + variable.reference() + " " + variable.name());
        }
        Files.createDirectories(folder);
        try (Writer out = Files.newBufferedWriter(folder.resolve(Simulation.JOB))) {
            job.store(out, null);
        }
        unpack(folder.resolve(Simulation.UNPACKED));
        copyProgram(folder.resolve(PROGRAM));
        return Optional.of(steps(inputs, folder).get(0).invocation());
    }

    private void unpack(Path target) throws IOException {
        try (ZipFile zip = FmuDescription.open(settings.get(FmuAdapter.FILE))) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().replace('\\', '/');
                Path file = target.resolve(name).normalize();
                // The file may have been replaced since it was checked.
                if (!file.startsWith(target.normalize())) {
                    throw new IOException("The FMU has a path that leaves its archive");
                }
                if (!name.endsWith("/") && !name.matches("(?s)(sources|documentation)/.*")) {
                    FileUtils.copyInputStreamToFile(zip.getInputStream(entry), file.toFile());
                }
            }
        }
    }

    /** So that a run does not depend on how Sonde is installed, or on its being installed. */
    private static void copyProgram(Path target) throws IOException {
        for (Class<?> type :
                Lists.concat(List.of(Simulation.class.getNestMembers()), List.<Class<?>>of(FmuPlatform.class))) {
            String name = type.getName().replace('.', '/') + ".class";
            FileUtils.copyInputStreamToFile(
                    Objects.requireNonNull(type.getResourceAsStream("/" + name)),
                    target.resolve(name).toFile());
        }
        File jna = Objects.requireNonNull(FileUtils.toFile(
                Native.class.getProtectionDomain().getCodeSource().getLocation()));
        if (jna.isDirectory()) {
            FileUtils.copyDirectory(jna, target.resolve("jna").toFile());
        } else {
            Files.copy(jna.toPath(), target.resolve("jna"));
        }
    }

    @Override
    public List<RunStep> steps(double[] inputs, Path folder) {
        List<String> command = List.of(
                java,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-Xmx128m",
                "-Xss8m",
                "--enable-native-access=ALL-UNNAMED",
                "-Djna.tmpdir=" + PROGRAM,
                "-Djna.encoding=UTF-8",
                "-cp",
                PROGRAM + File.pathSeparator + PROGRAM + "/jna",
                Simulation.class.getName());
        return List.of(new RunStep(
                "",
                new Invocation(command, folder, settings.find(FmuAdapter.TIMEOUT), Map.of()),
                JUDGED_HERE,
                new LeftoverProcesses(LeftoverProcesses.USUAL_QUIET, LeftoverProcesses.ANY_FILE),
                () -> requireResult(folder),
                true,
                Optional.of(List.of(Simulation.RESULT))));
    }

    private static void requireResult(Path folder) throws RunFailedException {
        if (!Files.exists(folder.resolve(Simulation.RESULT))) {
            Optional<String> said = Logs.lastMessage(folder.resolve(Invocation.STANDARD_ERROR));
            throw new RunFailedException(said.filter(line -> line.startsWith("The FMU"))
                    .map(line -> line.replaceFirst("\\.?$", "."))
                    .orElseGet(() -> "The FMU crashed, or ended its process"
                            + said.map(line -> ", saying " + RunFailedException.quote(line))
                                    .orElse("") + "."));
        }
    }

    @Override
    public double[] collect(double[] inputs, Path folder) throws RunFailedException {
        return wiring.rules().read(inputs, folder);
    }

    @Override
    public List<Curve> collectCurves(double[] inputs, Path folder) throws RunFailedException {
        return wiring.rules().readCurves(inputs, folder);
    }

    @Override
    public Readings reread(double[] inputs, Optional<Path> folder, Readings valid)
            throws RunFailedException, IOException {
        return wiring.rules().reread(inputs, folder, valid);
    }

    @Override
    public boolean keeps(Path file) {
        return !file.startsWith(PROGRAM) && !file.startsWith(Simulation.UNPACKED);
    }

    @Override
    public void tidy(Path folder) throws IOException {
        FileUtils.deleteDirectory(folder.resolve(PROGRAM).toFile());
        FileUtils.deleteDirectory(folder.resolve(Simulation.UNPACKED).toFile());
    }

    @Override
    public Account account(double[] inputs, Path folder) {
        List<String> lines = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        try {
            for (FmuWiring.Setting setting : wiring.settings()) {
                lines.add("Set " + setting.variable().name() + " to " + setting.valueAt(inputs));
            }
            requireResult(folder);
            lines.add("Simulated from " + Decimals.exact(experiment.getOrDefault("start", 0.0)) + " to "
                    + Decimals.exact(experiment.getOrDefault("stop", 0.0)));
            wiring.rules().describe(inputs, folder, lines::add, doubts::add);
        } catch (RunFailedException reportedByTheRun) {
            lines.add("What the FMU wrote is in " + folder);
        }
        return new Account(lines, doubts, Optional.empty());
    }
}
