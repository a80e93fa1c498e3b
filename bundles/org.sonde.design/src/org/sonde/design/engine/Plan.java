package org.sonde.design.engine;

import org.sonde.design.Variables;
import org.sonde.design.goal.Goal;
import org.sonde.gp.Model;
import org.sonde.numerics.Seed;

/** All that an engine needs to know. With one run at a time, equal plans give equal runs. */
public record Plan(Variables variables, Goal goal, Model model, Strategy strategy, Seed seed) {}
