package org.sonde.solver.internal.fmu;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.solver.job.FmuPlatform;

/**
 * Simulates the FMU that is unpacked in the working folder. An FMU is native code that may crash or hang, so this is a
 * program of its own. It is copied to each run, and may use no class of Sonde's but {@link FmuPlatform}.
 */
public final class Simulation {
    static final String JOB = "simulation.properties";
    static final String UNPACKED = "fmu";
    /**
     * A line of names, and then one for each step, with tabs between the cells. It exists only if the run succeeded.
     */
    static final String RESULT = "result.tsv";

    static final int REFUSED = 3;

    private static final int WARNING = 1;
    private static final int DISCARD = 2;
    private static final int TERMINATED = 3;
    private static final int LOGGER_AND_MEMORY = 5;

    private final Properties job;
    private final boolean third;
    private final NativeLibrary library;
    private final Memory reference = new Memory(Integer.BYTES);
    private final Memory value = new Memory(Long.BYTES);
    private final Memory callbacks = new Memory((long) LOGGER_AND_MEMORY * Long.BYTES);
    private final Callback logger;
    private final Pointer instance;
    private volatile String said = "";
    private volatile double time;

    /** FMI 2's logger takes a format. Only a first argument that is a text can be read. */
    public interface Logger2 extends Callback {
        void invoke(Pointer environment, Pointer name, int status, Pointer category, String format, Pointer first);
    }

    /** FMI 3's logger. */
    public interface Logger3 extends Callback {
        void invoke(Pointer environment, int status, Pointer category, String message);
    }

    private Simulation(Properties job) {
        this.job = job;
        third = text("version").equals("3");
        time = number("start");
        FmuPlatform platform = FmuPlatform.here();
        Path home = Path.of(UNPACKED).toAbsolutePath();
        library = NativeLibrary.getInstance(
                home.resolve(platform.binary(third ? 3 : 2, text("identifier"))).toString());
        Path resources = home.resolve("resources");
        Object[] arguments;
        if (third) {
            logger = (Logger3) (environment, status, category, message) -> log(status, message);
            byte no = 0;
            arguments = new Object[] {
                "sonde", text("token"), resources + File.separator, no, no, no, no, null, 0L, null, logger, null
            };
        } else {
            // Apple's processors pass such arguments in another place.
            logger = (Logger2) (environment, name, status, category, format, first) -> log(
                    status,
                    String.valueOf(format).matches("(?s)[^%]*%s.*")
                                    && first != null
                                    && !(Platform.isMac() && Platform.isARM())
                            ? format.replaceFirst("%s", Matcher.quoteReplacement(first.getString(0)))
                            : format);
            NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
            callbacks.clear();
            callbacks.write(
                    0,
                    new Pointer[] {
                        CallbackReference.getFunctionPointer(logger), c.getFunction("calloc"), c.getFunction("free")
                    },
                    0,
                    3);
            arguments = new Object[] {
                "sonde", 1, text("token"), resources.toUri().toASCIIString().replaceFirst("/$", ""), callbacks, 0, 0
            };
        }
        instance = Optional.ofNullable(library.getFunction(third ? "fmi3InstantiateCoSimulation" : "fmi2Instantiate")
                        .invokePointer(arguments))
                .orElseThrow(() -> failure("to start"));
    }

    public static void main(String[] arguments) throws IOException {
        Properties job = new Properties();
        job.load(new StringReader(Files.readString(Path.of(JOB))));
        int code = 0;
        try {
            new Simulation(job).run();
        } catch (IllegalStateException | UnsatisfiedLinkError failure) {
            System.err.println((failure instanceof UnsatisfiedLinkError ? "The FMU's binary cannot be used here: " : "")
                    + String.valueOf(failure.getMessage()).replaceAll("\\s+", " "));
            code = REFUSED;
        }
        // An FMU's own threads and exit handlers must not hold the result back.
        NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("fflush").invokeInt(new Object[] {null});
        Runtime.getRuntime().halt(code);
    }

    private void run() throws IOException {
        watch();
        double start = number("start");
        double stop = number("stop");
        double tolerance = number("tolerance");
        if (!third) {
            call("SetupExperiment", tolerance > 0 ? 1 : 0, tolerance, start, 1, stop);
        }
        listed("set").forEach(this::set);
        if (third) {
            call("EnterInitializationMode", (byte) (tolerance > 0 ? 1 : 0), tolerance, start, (byte) 1, stop);
        } else {
            call("EnterInitializationMode");
        }
        call("ExitInitializationMode");
        List<String[]> read = listed("read");
        Path part = Path.of(RESULT + ".part");
        try (BufferedWriter out = Files.newBufferedWriter(part)) {
            out.write(read.stream().map(variable -> "\t" + variable[2]).collect(Collectors.joining("", "time", "\n")));
            boolean goesOn = true;
            for (long step = 1; ; step++) {
                out.write(read.stream()
                        .map(variable -> "\t" + get(variable))
                        .collect(Collectors.joining("", Double.toString(time), "\n")));
                if (!goesOn || time == stop) {
                    break;
                }
                double next = start + step * number("step");
                goesOn = advance(next > stop - 1e-6 * number("step") ? stop : next);
            }
        }
        call("Terminate");
        Files.move(part, Path.of(RESULT), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Ends the process if the simulated time stands still for too long. */
    private void watch() {
        long patience = (long) number("patience");
        double[] seen = {Double.NaN};
        Executors.newSingleThreadScheduledExecutor()
                .scheduleWithFixedDelay(
                        () -> {
                            if (time == seen[0]) {
                                System.err.println(
                                        "The FMU hangs at the time " + time + ". To wait longer, give 'timeout'.");
                                Runtime.getRuntime().halt(REFUSED);
                            }
                            seen[0] = time;
                        },
                        0,
                        patience,
                        TimeUnit.SECONDS);
    }

    /** Returns false if the FMU has ended the simulation by itself. */
    private boolean advance(double next) {
        boolean ended;
        if (third) {
            Memory flags = new Memory(3);
            flags.clear();
            value.setDouble(0, next);
            call("DoStep", time, next - time, (byte) 1, flags, flags.share(1), flags.share(2), value);
            ended = flags.getByte(1) != 0;
        } else {
            int status = status("DoStep", time, next - time, 1);
            ended = status == DISCARD
                    && status("GetBooleanStatus", TERMINATED, value) <= WARNING
                    && value.getInt(0) != 0;
            if (status > WARNING && !ended) {
                throw failure("at the time " + time);
            }
            if (ended) {
                call("GetRealStatus", 2, value);
            }
        }
        time = ended && value.getDouble(0) >= time ? Math.min(next, value.getDouble(0)) : next;
        return !ended;
    }

    /** Each variable is its type, its reference, and a value or a name. */
    private List<String[]> listed(String key) {
        return IntStream.iterate(0, k -> job.containsKey(key + k), k -> k + 1)
                .mapToObj(k -> text(key + k).split(" ", 3))
                .toList();
    }

    private void set(String[] variable) {
        String type = variable[0];
        if (type.equals("String")) {
            access("Set", variable, new String[] {variable[2]});
            return;
        }
        double number = Double.parseDouble(variable[2]);
        switch (type) {
            case "Real", "Float64" -> value.setDouble(0, number);
            case "Float32" -> value.setFloat(0, (float) number);
            // The lowest bytes come first, so this serves every size.
            default -> value.setLong(0, Math.round(number));
        }
        access("Set", variable, value);
    }

    private double get(String[] variable) {
        value.clear();
        access("Get", variable, value);
        return switch (variable[0]) {
            case "Real", "Float64" -> value.getDouble(0);
            case "Float32" -> value.getFloat(0);
            case "Int8" -> value.getByte(0);
            case "Int16" -> value.getShort(0);
            case "Integer", "Int32", "Enumeration" -> value.getInt(0);
            default -> value.getLong(0);
        };
    }

    private void access(String verb, String[] variable, Object values) {
        String name = verb + variable[0].replace("Enumeration", third ? "Int64" : "Integer");
        reference.setInt(0, (int) Long.parseLong(variable[1]));
        call(name, third ? new Object[] {reference, 1L, values, 1L} : new Object[] {reference, 1L, values});
    }

    private int status(String function, Object... arguments) {
        return library.getFunction((third ? "fmi3" : "fmi2") + function)
                .invokeInt(
                        Stream.concat(Stream.of(instance), Stream.of(arguments)).toArray());
    }

    private void call(String function, Object... arguments) {
        if (status(function, arguments) > WARNING) {
            throw failure("in " + function + " at the time " + time);
        }
    }

    private void log(int status, String message) {
        System.out.println(message);
        said = status > WARNING || said.isEmpty() ? ": " + message : said;
    }

    private IllegalStateException failure(String when) {
        return new IllegalStateException("The FMU failed " + when + said);
    }

    private String text(String key) {
        return job.getProperty(key, "");
    }

    private double number(String key) {
        return Double.parseDouble(text(key));
    }
}
