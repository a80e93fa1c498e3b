package org.sonde.design.goal;

import java.nio.file.Path;
import org.sonde.design.InputSpace;
import org.sonde.design.Variables;
import org.sonde.gp.Model;
import org.sonde.options.Contribution;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** A contribution to the extension point {@code org.sonde.design.goals}. */
public interface GoalType extends Contribution {
    /** A goal that lists this among its options finds the file's points in {@link InputSpace#sample}. */
    Option<Path> SAMPLE = Option.optional(
                    "sample",
                    ValueTypes.FILE,
                    "A table of points that replaces the laws of the inputs that it has a column for. A column named weight is optional.")
            .rarely();

    /**
     * The defaults for the goal that the settings describe. The settings are not checked yet, and {@link #create} may
     * refuse them.
     */
    Defaults defaults(Settings settings, Variables variables, Model model);

    /** The class of this goal's beliefs, which decides the criteria that serve it. */
    Class<? extends Belief> beliefType();

    /**
     * The goal that the settings describe.
     *
     * @throws org.sonde.options.BadInputException if they do not suit the variables
     */
    Goal create(Settings settings, Variables variables);
}
