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
            // The launcher hides each argument from Equinox behind one character.
            arguments =
                    Stream.of(arguments).map(argument -> argument.substring(1)).toArray(String[]::new);
        }
        // Once now, since nothing can be done after a kill, and once more for whatever was written meanwhile.
        removeScratch();
        int code = Sonde.execute(
                new Console(
                        writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("sonde.terminal")),
                arguments);
        removeScratch();
        // On the way out, Equinox would save a state that nobody reads, and report the code in words of its own.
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
