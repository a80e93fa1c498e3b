package org.sonde.cli.internal;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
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
        removeScratch();
 int code = Sonde.execute(
                new Console(
                        writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("sonde.terminal")),
                arguments);
        // Equinox would report a code other than 0 in its own words, on standard output.
        System.exit(code);
        return code;
    }

    @Override
    public void stop() {
        // A running study is cancelled by its own shutdown hook.
    }

    /** Done first, since nothing can be done after a kill. A file that will not go is left to the system. */
    private static void removeScratch() {
        String scratch = System.getProperty("sonde.scratch");
        if (scratch != null) {
            FileUtils.deleteQuietly(new File(scratch));
        }
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }
}
