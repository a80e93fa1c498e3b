package org.sonde.cli.internal;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The headless Equinox application. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments =
                (String[]) Objects.requireNonNull(context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        if (Boolean.getBoolean("sonde.prefixedArguments")) {
            // The launcher puts one character before each argument, so that Equinox ignores it.
            arguments =
                    Stream.of(arguments).map(argument -> argument.substring(1)).toArray(String[]::new);
        }
        // Remove the folder now, in case the process is killed, and again at the end, for files written since.
        removeScratch();
        int code = Sonde.execute(
                new Console(
                        writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("sonde.terminal")),
                arguments);
        removeScratch();
        // Halt, because a normal exit makes Equinox save unused state and print its own message about the code.
        Runtime.getRuntime().halt(code);
        return code;
    }

    @Override
    public void stop() {
        // A running study is cancelled by its own shutdown hook.
    }

    private static void removeScratch() {
        Optional.ofNullable(System.getProperty("sonde.scratch")).map(File::new).ifPresent(FileUtils::deleteQuietly);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }
}
