package org.sonde.options;

/** A key, where it stands, and its value. */
public record Entry<T>(String key, Place place, T value) {}
