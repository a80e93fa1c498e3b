package org.sonde.options;

/** A value and where the user wrote it, for checks that come after reading. */
public record Located<T>(T value, Place place) {}
