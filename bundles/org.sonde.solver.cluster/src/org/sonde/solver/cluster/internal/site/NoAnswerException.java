package org.sonde.solver.cluster.internal.site;

import java.io.IOException;

/** A host or a scheduler does not answer now, and may later. */
public final class NoAnswerException extends IOException {
    private static final long serialVersionUID = 1L;

    public NoAnswerException(String said) {
        super(said);
    }
}
