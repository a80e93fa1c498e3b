package org.sonde.options;

/** A key, its place in the file, and its value. */
public record Entry<T>(String key, Place place, T value) {}
