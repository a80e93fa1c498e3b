package org.sonde.ui.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** The runs that the user has selected, in whichever view. For the UI thread. */
public enum RunSelection {
    INSTANCE;
    private final Set<Runnable> listeners = new LinkedHashSet<>();
    private Set<Integer> numbers = Set.of();

    public Set<Integer> numbers() {
        return numbers;
    }

    public void select(Set<Integer> next) {
        if (!next.equals(numbers)) {
            numbers = Set.copyOf(next);
            List.copyOf(listeners).forEach(Runnable::run);
        }
    }

    /** Calls a listener after each change, until its owner is disposed. */
    public void listen(Control owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    /** The folder of the selected run, if there is just one and it has a folder. */
    public Optional<Path> folder(JournalState state) {
        return state.runs().stream()
                .filter(run -> numbers.equals(Set.of(run.number())))
                .findFirst()
                .flatMap(state.snapshot()::folderOf)
                .filter(Files::isDirectory);
    }
}
