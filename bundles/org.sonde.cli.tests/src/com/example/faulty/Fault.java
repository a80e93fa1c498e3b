package com.example.faulty;

import org.sonde.options.Option;
import org.sonde.options.ValueTypes;

/** What the contributions here share. They stand outside {@code org.sonde}, as a third party's do. */
final class Fault {
    static final Option<String> FAULT = Option.withDefault("fault", ValueTypes.TEXT, "none", "The mistake to make.");

    private Fault() {}
}
