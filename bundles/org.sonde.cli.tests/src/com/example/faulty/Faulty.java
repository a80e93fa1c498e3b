package com.example.faulty;

import java.util.List;
import org.sonde.options.Contribution;
import org.sonde.options.Option;
import org.sonde.options.ValueTypes;

/** A contribution that makes the mistake asked of it. It stands outside {@code org.sonde}, as a third party's does. */
public abstract class Faulty implements Contribution {
    static final Option<String> FAULT = Option.withDefault("fault", ValueTypes.TEXT, "none", "The mistake to make.");

    @Override
    public String summary() {
        return "Makes a mistake.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FAULT);
    }
}
