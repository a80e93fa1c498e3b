package org.sonde.options;

import java.util.Optional;

/**
 * One key of a study file.
 *
 * @param fallback the default, spelt as a user would write it
 * @param help one line
 */
public record Option<T>(String name, ValueType<T> type, boolean required, Optional<String> fallback, String help) {
    public static <T> Option<T> required(String name, ValueType<T> type, String help) {
        return new Option<>(name, type, true, Optional.empty(), help);
    }

    public static <T> Option<T> optional(String name, ValueType<T> type, String help) {
        return new Option<>(name, type, false, Optional.empty(), help);
    }

    public static <T> Option<T> withDefault(String name, ValueType<T> type, String fallback, String help) {
        return new Option<>(name, type, false, Optional.of(fallback), help);
    }
}
