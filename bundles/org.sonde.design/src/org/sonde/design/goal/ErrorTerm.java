package org.sonde.design.goal;

/**
 * One source of error in an answer.
 *
 * @param size how far it alone could move the answer, with 95% confidence. All terms of an answer have one unit
 * @param remedy a sentence on what would shrink it
 */
public record ErrorTerm(Source source, double size, String remedy) {
    /** Where an error comes from. */
    public enum Source {
        /** Sonde's model of the solver, between the runs. */
        MODEL("More runs would shrink it. Raise the budget, or lower the tolerance."),

        /** Sonde's own sampling of that model. */
        SAMPLING("It comes from Sonde's sampling of the model. With a lower tolerance, Sonde takes more samples."),

        /** The finite length of the user's sample of the inputs. */
        SAMPLE("Give a longer sample. No run would shrink it."),

        /** Laws that are fitted to few measurements. */
        DATA("Give more measurements of the inputs. No run would shrink it."),
        CRASHES("Make the solver give a result where it now crashes."),

        /** The noise of the solver's results, or their few digits. */
        NOISE("Reduce the solver's noise, or print more digits. More runs shrink it only slowly."),

        /** The difference between a coarse level of fidelity and the finest. */
        LEVELS("More runs of the finest level would shrink it, and so would a coarse level that is nearer to it.");

        private final String remedy;

        Source(String remedy) {
            this.remedy = remedy;
        }

        /** A term with the usual remedy. */
        public ErrorTerm of(double size) {
            return new ErrorTerm(this, size, remedy);
        }
    }
}
