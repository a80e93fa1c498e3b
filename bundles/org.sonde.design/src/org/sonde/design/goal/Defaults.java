package org.sonde.design.goal;

/**
 * How a goal's runs are spent unless the study says otherwise.
 *
 * @param criterion its id
 */
public record Defaults(String criterion, double tolerance) {
    /** With a tolerance of 3%. */
    public Defaults(String criterion) {
        this(criterion, 0.03);
    }
}
