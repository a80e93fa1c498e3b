package org.sonde.options;

import java.util.Optional;

/**
 * One key of a study file.
 *
 * @param fallback the default, spelt as a user would write it
 * @param help one line
 * @param rare whether few studies need it, so that a form keeps it under Advanced
 */
public record Option<T>(
        String name, ValueType<T> type, boolean required, Optional<String> fallback, String help, boolean rare) {
    public static <T> Option<T> required(String name, ValueType<T> type, String help) {
        return new Option<>(name, type, true, Optional.empty(), help, false);
    }

    public static <T> Option<T> optional(String name, ValueType<T> type, String help) {
        return new Option<>(name, type, false, Optional.empty(), help, false);
    }

    public static <T> Option<T> withDefault(String name, ValueType<T> type, String fallback, String help) {
        return new Option<>(name, type, false, Optional.of(fallback), help, false);
    }

    public Option<T> rarely() {
        return new Option<>(name, type, required, fallback, help, true);
    }
}
