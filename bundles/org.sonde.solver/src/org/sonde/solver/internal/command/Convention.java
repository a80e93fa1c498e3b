package org.sonde.solver.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sonde.options.Located;

/**
 * How a kind of driver expects to be called.
 *
 * @param replaced texts in the command, and what stands in their place
 * @param appended arguments after the user's
 * @param searchesFolders the study's folder, if it and the run's lead the PATH
 * @param exitCodes those of success, unless the user names others
 * @param written files that the adapter writes in each run's folder
 * @param elsewhere whether the launcher finds the programs, so that they need not be here
 */
record Convention(
        Map<String, String> replaced,
        List<String> appended,
        Map<String, String> environment,
        Optional<Path> searchesFolders,
        Set<Long> exitCodes,
        List<Path> written,
        boolean elsewhere) {
    static Convention none(boolean elsewhere) {
        return new Convention(Map.of(), List.of(), Map.of(), Optional.empty(), Set.of(0L), List.of(), elsewhere);
    }

    Located<String> substituted(Located<String> word) {
        String text = word.value();
        for (Map.Entry<String, String> pair : replaced.entrySet()) {
            text = text.replace(pair.getKey(), pair.getValue());
        }
        return new Located<>(text, word.place());
    }
}
