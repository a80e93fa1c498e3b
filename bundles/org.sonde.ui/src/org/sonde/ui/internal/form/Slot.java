package org.sonde.ui.internal.form;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sonde.options.Node;

/** The value that a field edits. Empty stands for a key that is absent. */
public record Slot(Supplier<Optional<Node>> reader, Consumer<Optional<Node>> writer) {}
