package org.sonde.ui.tests;

import java.util.List;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Launcher;
import org.sonde.solver.LauncherType;

/** A third party's launcher, of which the UI bundle knows nothing. */
public final class QueueLauncher implements LauncherType {
    @Override
    public String summary() {
        return "Waits in a queue.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                Option.required("partition", ValueTypes.choice(List.of("short", "long")), "Which queue."),
                Option.optional("extra-flags", ValueTypes.listOf(ValueTypes.TEXT, "a list"), "Passed on."));
    }

    @Override
    public Launcher create(Settings settings) {
        throw settings.place().refuse("The queue is closed.", "Come back tomorrow.");
    }
}
