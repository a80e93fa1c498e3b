package org.sonde.design.goal;

import java.util.function.ToDoubleFunction;
import org.sonde.design.Run;

/** A number that a goal works out from each finished run, and has modelled as if it were one more output. */
public record Derived(String name, ToDoubleFunction<Run> value) {}
