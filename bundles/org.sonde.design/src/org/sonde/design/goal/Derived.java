package org.sonde.design.goal;

import java.util.function.ToDoubleFunction;
import org.sonde.design.Run;

/** A number that a goal computes from each finished run. It is modelled like one more output. */
public record Derived(String name, ToDoubleFunction<Run> value) {}
