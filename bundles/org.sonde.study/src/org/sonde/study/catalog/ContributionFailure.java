package org.sonde.study.catalog;

import org.sonde.options.Diagnostic;
import org.sonde.options.Place;

/** A third party's contribution threw, or returned an invalid value. */
final class ContributionFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ContributionFailure(String bundle, String what) {
        super("The bundle " + bundle + " failed: " + sentence(what));
    }

    ContributionFailure(String bundle, Throwable thrown) {
        this(bundle, thrown.toString());
        initCause(thrown);
    }

    Diagnostic diagnostic() {
        return new Diagnostic(
                Place.NOWHERE,
                String.valueOf(getMessage()),
                "Finished runs are safe. Update that bundle, or leave its part out of the study, and run again.");
    }

    /** The text, ending in exactly one full stop. */
    static String sentence(String words) {
        return words.replaceFirst("[.\\s]*$", ".");
    }
}
